/** The lists that AIFA keeps at a fixed address. The class lists get a new one with each issue. */
export const DOWNLOADABLE_LISTS = ['trasparenza', 'carenze', 'confezioni'] as const;

export type DownloadableList = (typeof DOWNLOADABLE_LISTS)[number];

export interface ListDownload {
  fileName: string;
  /** The file's bytes, gzipped and in base64: the register would stall the page at its full size. */
  packed: string;
}

export interface DownloadProblem {
  code:
    | 'downloads-off'
    | 'bad-mirror'
    | 'offline'
    | 'no-answer'
    | 'cut-short'
    | 'untrusted'
    | 'proxy-refused'
    | 'moved'
    | 'http-status'
    | 'redirected'
    | 'web-page'
    | 'too-large';
  value?: string;
}
