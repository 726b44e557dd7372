// The browser takes a while to open its storage. Asking it anything now lets that overlap with loading the rest.
// A failure is met again, and reported, when the database is opened.
globalThis.indexedDB?.databases().catch(() => undefined);
