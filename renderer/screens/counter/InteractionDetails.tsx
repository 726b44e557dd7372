import { Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Interaction } from '../../../core/checks/warning';
import { findingText, sourceText } from '../../../core/wording/problems';
import { useWords } from '../../wording/use-words';

/** What the list says of two medicines, in its own words, and whose they are. */
export function InteractionDetails({ interaction }: { interaction: Interaction }): ReactElement {
  const words = useWords();
  return (
    <div data-testid="interaction">
      <Stack gap={4} my={4} mah={190} style={{ overflowY: 'auto' }} tabIndex={0}>
        {interaction.findings.map((finding, at) => {
          const { title, lines } = findingText(finding, words);
          return (
            <Text key={at} size="xs" component="div">
              <b>{title}</b>
              {lines.map((line) => (
                <div key={line}>{line}</div>
              ))}
            </Text>
          );
        })}
      </Stack>
      <Text size="xs" fs="italic">
        {sourceText(interaction, words)}
      </Text>
    </div>
  );
}
