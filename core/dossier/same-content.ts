/** What a server sets or rewrites as it stores a resource. */
const SERVERS_OWN = new Set(['id', 'meta', 'text']);

/** References are resolved by the server, and how a prescription is named depends on what it held at the time. */
const LINKS = new Set(['reference', 'authorizingPrescription']);

function essence(value: unknown, isResource = false): unknown {
  if (Array.isArray(value)) return value.map((each) => essence(each));
  if (typeof value !== 'object' || value === null) return value;
  return Object.entries(value)
    .filter(([name]) => !LINKS.has(name) && !(isResource && SERVERS_OWN.has(name)))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, member]) => [name, essence(member)]);
}

/** Whether a resource that a server holds says what one that we wrote says. */
export const sameContent = (a: unknown, b: unknown): boolean =>
  JSON.stringify(essence(a, true)) === JSON.stringify(essence(b, true));
