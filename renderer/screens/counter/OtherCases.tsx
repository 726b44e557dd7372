import { Button, Menu } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { memo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { instantOf } from '../../../core/calendar';
import { field, fieldKey, type FieldName } from '../../../core/visit/field';
import type { Visit } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { Keycap } from '../../components/controls/Keycap';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { ForeignCardDialog } from './ForeignCardDialog';
import { focusOn, focusProblem, SCAN_INPUT, useCounter } from './use-counter';

/** Everything that cannot be scanned. */
export const OtherCases = memo(function OtherCases(): ReactElement {
  const { t } = useTranslation('counter');
  const {
    counter,
    country: { offers },
  } = useWorkstation();
  const isCorrection = useCounter(({ visit }) => Boolean(visit.corrects));
  const [opened, setOpened] = useState(false);
  const [foreign, setForeign] = useState(false);
  useShortcuts({ 'Alt+KeyA': () => setOpened(true) });

  function reveal(name: FieldName, change: (visit: Visit) => Partial<Visit>): void {
    counter.edit((draft) => ({ ...draft, ...change(draft) }));
    focusProblem(field(counter.state.get().visit.id, name));
  }
  async function addPreparation(): Promise<void> {
    counter.addPreparation();
    await counter.idle();
    requestAnimationFrame(() => focusOn(fieldKey(field(counter.state.get().selected ?? '', 'product'))));
  }

  return (
    <div>
      <Menu
        opened={opened}
        onChange={setOpened}
        position="bottom-start"
        shadow="md"
        returnFocus={false}
        withInitialFocusPlaceholder={false}
      >
        <Menu.Target>
          <Button
            variant="subtle"
            size="xs"
            leftSection={<IconPlus size={14} />}
            rightSection={<Keycap keys="Alt A" />}
          >
            {t('other.title')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {offers.regimes.map((regime) => (
            <Menu.Item
              key={regime}
              onClick={() => {
                counter.addPaper(regime);
                focusOn(SCAN_INPUT);
              }}
            >
              {t(`regimes.${regime}`)}
            </Menu.Item>
          ))}
          <Menu.Item onClick={() => void addPreparation()}>{t('other.preparation')}</Menu.Item>
          <Menu.Divider />
          {offers.foreignCard && <Menu.Item onClick={() => setForeign(true)}>{t('other.foreign')}</Menu.Item>}
          <Menu.Item onClick={() => reveal('collectedBy', ({ collectedBy = '' }) => ({ collectedBy }))}>
            {t('other.collected')}
          </Menu.Item>
          {!isCorrection && (
            <Menu.Item
              onClick={() =>
                reveal('handOver', ({ backDatedTo = instantOf(new Date()) }) => ({ backDatedTo }))
              }
            >
              {t('other.backDate')}
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      {foreign && <ForeignCardDialog onClose={() => setForeign(false)} />}
    </div>
  );
});
