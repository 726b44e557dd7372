import { CloseButton, FileButton, InputBase, Input } from '@mantine/core';
import { base64 } from '@scure/base';
import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Form } from '../../hooks/use-form';
import { KEPT, type ConnectionValues } from './connection-values';

const MAX_BYTES = 2 ** 20;

interface Props {
  form: Form<ConnectionValues>;
  name: 'key' | 'certificate' | 'authorities';
  label: string;
  placeholder?: string;
}

async function encode(file: File): Promise<string> {
  if (file.size === 0 || file.size > MAX_BYTES) throw new RangeError('Not a key or a certificate');
  return base64.encode(new Uint8Array(await file.arrayBuffer()));
}

/** Picks keys or certificates. Unlike Mantine's FileInput, it can also stand for files saved earlier. */
export function KeyFileInput({ form, name, label, placeholder }: Props): ReactElement {
  const { t } = useTranslation('connection');
  const [names, setNames] = useState('');
  const [unreadable, setUnreadable] = useState(false);
  const reset = useRef<() => void>(null);
  const { value, error } = form.input(name);

  async function pick(files: File[]): Promise<void> {
    if (files.length === 0) return;
    const encoded = await Promise.all(files.map(encode)).catch(() => null);
    reset.current?.();
    setUnreadable(encoded === null);
    if (encoded === null) return;
    setNames(files.map((file) => file.name).join(', '));
    form.set({ [name]: encoded.join(' ') });
  }

  function remove(): void {
    setUnreadable(false);
    form.set({ [name]: '' });
  }

  return (
    <FileButton multiple resetRef={reset} onChange={(files) => void pick(files)}>
      {({ onClick }) => (
        <InputBase
          component="button"
          type="button"
          pointer
          label={label}
          error={unreadable ? t('badFile') : error}
          onClick={onClick}
          styles={{ input: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' } }}
          rightSectionPointerEvents="all"
          rightSection={
            value && <CloseButton size="sm" aria-label={t('remove', { what: label })} onClick={remove} />
          }
        >
          {value === '' ? (
            <Input.Placeholder c="dimmed">{placeholder ?? t('choose')}</Input.Placeholder>
          ) : (
            (value !== KEPT && names) || t('kept')
          )}
        </InputBase>
      )}
    </FileButton>
  );
}
