import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ListKind, ListSummary } from '../../../core/catalog/catalog';
import type { DownloadableList, DownloadProblem } from '../../../core/catalog/published';
import type { RejectedRow } from '../../../core/catalog/reading/problems';
import type {
  CatalogClient,
  InstallError,
  ListPreview,
  PreviewError,
} from '../../../workstation/lists/catalog-client';

interface Refusal {
  code:
    | Exclude<PreviewError['code'], 'cancelled'>
    | InstallError
    | DownloadProblem['code']
    | 'one-file'
    | 'other-list'
    | 'other-country';
  value?: string;
  rejected?: RejectedRow[];
}

export type ImportStep = { fileName: string } & (
  | { at: 'downloading' }
  | { at: 'reading'; done: number }
  | { at: 'preview' | 'saving'; preview: ListPreview }
  | { at: 'refused'; refusal: Refusal; wanted?: DownloadableList }
);

export interface ListImport {
  step: ImportStep | null;
  start(files: File[]): Promise<void>;
  /** Fetches the published list, and goes on as with a file. */
  update(list: DownloadableList): Promise<void>;
  confirm(): Promise<void>;
  cancel(): void;
}

export function useListImport(
  catalog: CatalogClient,
  kinds: readonly ListKind[],
  onImported: (list: ListSummary) => void,
): ListImport {
  const { t } = useTranslation('catalog');
  const [step, setStep] = useState<ImportStep | null>(null);
  const reading = useRef<AbortController>(null);
  useEffect(() => () => reading.current?.abort(), []);

  function begin(first: ImportStep): AbortSignal {
    reading.current?.abort();
    reading.current = new AbortController();
    setStep(first);
    return reading.current.signal;
  }

  async function read(file: File, wanted?: DownloadableList): Promise<void> {
    const fileName = file.name;
    const signal = begin({ at: 'reading', fileName, done: 0 });
    // Progress travels on a channel of its own, and can arrive after the result.
    const onProgress = (done: number): void =>
      setStep((now) => (now?.at === 'reading' && !signal.aborted ? { ...now, done } : now));
    const result = await catalog.preview(file, { signal, onProgress });
    if (!result.ok) {
      const { code } = result.error;
      if (code !== 'cancelled')
        setStep({ at: 'refused', fileName, wanted, refusal: { ...result.error, code } });
    } else if (wanted && result.value.list.kind !== wanted) {
      setStep({ at: 'refused', fileName, wanted, refusal: { code: 'other-list' } });
    } else if (!kinds.includes(result.value.list.kind)) {
      setStep({
        at: 'refused',
        fileName,
        refusal: { code: 'other-country', value: t(`kinds.${result.value.list.kind}`) },
      });
    } else setStep({ at: 'preview', fileName, preview: result.value });
  }

  return {
    step,

    async start(files) {
      const [file] = files;
      if (!file || step?.at === 'saving') return;
      if (files.length === 1) return read(file);
      const fileName = files.map(({ name }) => name).join(', ');
      begin({ at: 'refused', fileName, refusal: { code: 'one-file' } });
    },

    async update(wanted) {
      const fileName = t(`kinds.${wanted}`);
      const signal = begin({ at: 'downloading', fileName });
      const file = await catalog.download(wanted);
      if (signal.aborted) return;
      if (file.ok) return read(file.value, wanted);
      setStep({ at: 'refused', fileName, wanted, refusal: file.error });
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
