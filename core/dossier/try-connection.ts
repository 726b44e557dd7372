import type { DossierResponse, HostReply, ProbeStep } from '../bridge/host';
import { fail, ok, type Result } from '../result';
import { readCapability, type Capability } from './capability';
import { readReply, type Setback } from './exchange';

export interface Reached {
  capability: Capability;
  /** Null when the login was proven. Otherwise how the server turned the search down, such as `HTTP 403`. */
  searchRefused: string | null;
}

/** `metadata` is often public, so only a search shows whether the login works. */
export async function tryConnection(
  probe: (step: ProbeStep) => HostReply<DossierResponse>,
): Promise<Result<Reached, Setback>> {
  const capability = readCapability(await probe('metadata'));
  if (!capability.ok) return capability;
  const search = readReply(await probe('search'));
  if (!search.ok) return search;
  const { status, resource } = search.value;
  // A login that may only write, or a server that insists on a patient, is not a wrong login.
  if (status >= 400) return ok({ capability: capability.value, searchRefused: `HTTP ${status}` });
  return resource.resourceType === 'Bundle'
    ? ok({ capability: capability.value, searchRefused: null })
    : fail({ cause: 'not-fhir', detail: `HTTP ${status}` });
}
