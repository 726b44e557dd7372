import { z } from 'zod';
import { fail, ok, type Result } from '../result';
import { readReply, type Send, type Setback } from './exchange';
import { maybe, text } from './lenient';

const statement = z.object({
  resourceType: z.literal('CapabilityStatement'),
  fhirVersion: text,
  software: maybe(z.object({ name: text })),
});

export interface Capability {
  software: string | null;
  fhirVersion: string | null;
}

/** Reads the answer to `metadata`. Only an R4 server can be fed. */
export function readCapability(reply: Awaited<ReturnType<Send>>): Result<Capability, Setback> {
  const read = readReply(reply);
  if (!read.ok) return read;
  const { status, resource } = read.value;
  const found = statement.safeParse(resource).data;
  if (!found) return fail({ cause: status === 403 ? 'login' : 'not-fhir', detail: `HTTP ${status}` });
  const { fhirVersion = null, software } = found;
  if (fhirVersion !== null && !fhirVersion.startsWith('4.0')) {
    return fail({ cause: 'not-fhir', detail: `FHIR ${fhirVersion}` });
  }
  return ok({ software: software?.name ?? null, fhirVersion });
}
