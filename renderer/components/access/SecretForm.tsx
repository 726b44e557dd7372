import { Button, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Secret } from '../../../workstation/keys/keyring';
import type { Site } from '../../../workstation/ledger/site';
import { waitBeforeNextAttempt } from '../../../workstation/access/throttle';
import { ErrorAlert } from '../controls/ErrorAlert';
import { useTask } from '../../hooks/use-task';

const RECOVERY = 'recovery';

export type TypedSecret = Exclude<Secret, { kind: 'practice' }>;

interface Props {
  site: Site;
  operators: { id: string; name: string }[];
  /** Who is offered first. */
  operatorId?: string;
  allowsRecovery: boolean;
  secretLabel: string;
  submitLabel: string;
  /** Throws to refuse. */
  onSubmit(secret: TypedSecret): Promise<void>;
}

/** Asks who you are and for your secret, and shows the wait after wrong attempts. */
export function SecretForm(props: Props): ReactElement {
  const { site, operators, allowsRecovery, secretLabel, submitLabel, onSubmit } = props;
  const { t } = useTranslation('entrance');
  const [chosen, setChosen] = useState(props.operatorId);
  const [text, setText] = useState('');
  const [seconds, setSeconds] = useState(0);
  const task = useTask();
  const box = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (task.busy) return undefined;
    const tick = (): void =>
      void waitBeforeNextAttempt(site).then((wait) => setSeconds(Math.ceil(wait / 1000)));
    tick();
    const timer = setInterval(tick, 500);
    return () => clearInterval(timer);
  }, [site, task.busy]);

  const choices = operators.map(({ id, name }) => ({ value: id, label: name }));
  if (allowsRecovery) choices.push({ value: RECOVERY, label: t('useRecoveryKey') });
  const who = (choices.find(({ value }) => value === chosen) ?? choices[0])?.value ?? RECOVERY;
  const recovering = who === RECOVERY;

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (text === '' || seconds > 0) return;
        task.run(() =>
          onSubmit(
            recovering ? { kind: 'recovery', text } : { kind: 'passphrase', operatorId: who, text },
          ).finally(() => box.current?.select()),
        );
      }}
    >
      <Stack gap="sm">
        <NativeSelect
          label={t('who')}
          data={choices}
          value={who}
          onChange={(event) => setChosen(event.currentTarget.value)}
        />
        <TextInput
          ref={box}
          autoFocus
          data-autofocus
          type={recovering ? 'text' : 'password'}
          autoComplete="off"
          spellCheck={false}
          label={recovering ? t('recoveryKey') : secretLabel}
          value={text}
          onChange={(event) => setText(event.currentTarget.value)}
        />
        <ErrorAlert error={task.error} />
        <Button type="submit" loading={task.busy} disabled={seconds > 0}>
          {seconds > 0 ? t('wait', { seconds }) : submitLabel}
        </Button>
      </Stack>
    </form>
  );
}
