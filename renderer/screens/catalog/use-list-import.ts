import { useEffect, useRef, useState } from 'react';
import type { ListSummary } from '../../../core/catalog/catalog';
import type { RejectedRow } from '../../../core/catalog/reading/problems';
import type { CatalogClient, InstallError, ListPreview, PreviewError } from '../../catalog/catalog-client';

interface Refusal {
  code: Exclude<PreviewError['code'], 'cancelled'> | InstallError | 'one-file';
  value?: string;
  rejected?: RejectedRow[];
}

export type ImportStep = { fileName: string } & (
  | { at: 'reading'; done: number }
  | { at: 'preview' | 'saving'; preview: ListPreview }
  | { at: 'refused'; refusal: Refusal }
);

export interface ListImport {
  step: ImportStep | null;
  start(files: File[]): Promise<void>;
  confirm(): Promise<void>;
  cancel(): void;
}

export function useListImport(catalog: CatalogClient, onImported: (list: ListSummary) => void): ListImport {
  const [step, setStep] = useState<ImportStep | null>(null);
  const reading = useRef<AbortController>(null);
  useEffect(() => () => reading.current?.abort(), []);

  return {
    step,

    async start(files) {
      const [file] = files;
      if (!file || step?.at === 'saving') return;
      reading.current?.abort();
      const fileName = files.map(({ name }) => name).join(', ');
      if (files.length > 1) return setStep({ at: 'refused', fileName, refusal: { code: 'one-file' } });

      reading.current = new AbortController();
      const { signal } = reading.current;
      setStep({ at: 'reading', fileName, done: 0 });
      // Progress travels on a channel of its own, and can arrive after the result.
      const onProgress = (done: number): void =>
        setStep((now) => (now?.at === 'reading' && !signal.aborted ? { ...now, done } : now));
      const result = await catalog.preview(file, { signal, onProgress });
      if (result.ok) return setStep({ at: 'preview', fileName, preview: result.value });
      const { code } = result.error;
      if (code !== 'cancelled') setStep({ at: 'refused', fileName, refusal: { ...result.error, code } });
    },

    async confirm() {
      if (step?.at !== 'preview') return;
      setStep({ ...step, at: 'saving' });
      const result = await catalog.commit(step.preview);
      if (!result.ok)
        return setStep({ at: 'refused', fileName: step.fileName, refusal: { code: result.error } });
      setStep(null);
      onImported(result.value);
    },

    cancel() {
      if (step?.at === 'saving') return;
      reading.current?.abort();
      setStep(null);
    },
  };
}
