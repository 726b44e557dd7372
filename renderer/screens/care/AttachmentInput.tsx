import { FileInput } from '@mantine/core';
import { base64 } from '@scure/base';
import { IconPaperclip } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_ATTACHMENT_BYTES, type Attachment } from '../../../core/care/message';

export const MEGABYTE = 1_000_000;

interface Props {
  /** `unusable`: a file is chosen that is still being read, or that cannot go. The message must not leave without it. */
  onChange(attachment: Attachment | 'unusable' | null): void;
}

export function AttachmentInput({ onChange }: Props): ReactElement {
  const { t, i18n } = useTranslation(['care', 'settings']);
  const [error, setError] = useState<string | null>(null);
  const [reading, setReading] = useState(false);
  const max = MAX_ATTACHMENT_BYTES / MEGABYTE;

  async function take(file: File | null): Promise<void> {
    setError(null);
    onChange(file && 'unusable');
    if (!file) return;
    const { name, type } = file;
    const size = (Math.ceil((file.size * 10) / MEGABYTE) / 10).toLocaleString(i18n.language);
    if (file.size > MAX_ATTACHMENT_BYTES)
      return setError(t('problems.attachment-too-large', { name, size, max }));
    if (file.size === 0) return setError(t('problems.attachment-empty', { name }));
    setReading(true);
    const bytes = await file.arrayBuffer().catch(() => null);
    setReading(false);
    if (!bytes) return setError(t('problems.attachment-unreadable', { name }));
    onChange({
      name,
      contentType: type || 'application/octet-stream',
      data: base64.encode(new Uint8Array(bytes)),
    });
  }

  return (
    <FileInput
      clearable
      label={t('messages.attachment')}
      description={t('messages.attachmentHint', { max })}
      placeholder={t('settings:choose')}
      leftSection={<IconPaperclip size={16} />}
      clearButtonProps={{ 'aria-label': t('messages.removeAttachment') }}
      readOnly={reading}
      error={error}
      onChange={(file) => void take(file)}
    />
  );
}
