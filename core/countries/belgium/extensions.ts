import type { Extension } from 'fhir/r4';
import { z } from 'zod';
import type { OffLabel } from '../../visit/prescribing-terms';
import { concept, list, maybe, reference, text, wordsIn } from '../../dossier/lenient';
import { said } from '../../dossier/present';
import { ownIdentifier, UNKNOWN } from '../../dossier/transaction';
import { EXTENSION } from './systems';

// The extensions that several of the guide's resources share, written and read.

/** The guide wants a reason with every off-label use. */
export const offLabelExtension = ({ reason }: OffLabel): Extension => ({
  url: EXTENSION.offLabel,
  extension: [
    { url: 'isOffLabelUse', valueBoolean: true },
    { url: 'reason', valueCodeableConcept: said(reason) ? { text: said(reason) } : UNKNOWN },
  ],
});

/** By identifier, so that nothing waits for the line to reach the server. */
export const basedOnLine = (id: string): Extension => ({
  url: EXTENSION.basedOnLine,
  valueReference: { type: 'MedicationStatement', identifier: ownIdentifier(id) },
});

const part = z.object({ url: text, valueBoolean: maybe(z.boolean()), valueCodeableConcept: concept });

export const extensions = list(
  part.extend({ valueDateTime: text, valueReference: reference, extension: list(part) }),
);

type Extensions = z.infer<typeof extensions>;

export const extensionIn = (all: Extensions, url: string): Extensions[number] | undefined =>
  all.find((each) => each.url === url);

export function offLabelIn(all: Extensions): OffLabel | undefined {
  const parts = extensionIn(all, EXTENSION.offLabel)?.extension ?? [];
  if (!parts.some(({ url, valueBoolean }) => url === 'isOffLabelUse' && valueBoolean)) return undefined;
  const reasons = parts.flatMap(
    ({ url, valueCodeableConcept }) => (url === 'reason' && wordsIn(valueCodeableConcept)) || [],
  );
  return { reason: reasons.join('; ') || null };
}

export function lineIn(all: Extensions): string | undefined {
  const link = extensionIn(all, EXTENSION.basedOnLine)?.valueReference;
  return link?.identifier?.value ?? link?.reference;
}
