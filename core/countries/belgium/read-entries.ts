import type { FhirResource } from 'fhir/r4';
import { z } from 'zod';
import { SUBSTITUTION_REASONS, SUBSTITUTION_TYPES } from '../../visit/visit';
import type { DossierEntry, Particulars } from '../../dossier/entry';
import { concept, identifier, list, maybe, reference, text, wordsIn } from '../../dossier/lenient';
import { withoutUndefined } from '../../dossier/present';
import { CORE_STRUCTURE } from '../../validation/canonical';
import { entriesReader, type Drug } from '../mapping/read-entries';
import { dayIn, ownCodeIn } from '../mapping/received';
import { OFF_LABEL } from './dispense';
import { dosageIn, instruction } from './dosage';
import { extensionIn, extensions, lineIn, offLabelIn } from './extensions';
import { valueIn } from './identifiers';
import { medicineIn, packsIn, quantity } from './medicine';
import { numberOf, packsPrescribed, prescriberIn, request, termsIn } from './read-request';
import { EXTENSION, PROFILE, SYSTEM } from './systems';
import { namesOf } from './naming';

const actor = z.object({ reference: text, type: text, identifier, display: text });

const dispense = z.object({
  resourceType: z.literal('MedicationDispense'),
  extension: extensions,
  identifier: list(identifier),
  statusReasonCodeableConcept: concept,
  context: reference,
  performer: list(z.object({ actor })),
  quantity,
  receiver: list(reference),
  dosageInstruction: list(instruction),
  substitution: maybe(z.object({ wasSubstituted: z.literal(true), type: concept, reason: list(concept) })),
});

type Dispense = z.infer<typeof dispense>;

const isOrganization = ({ type, reference = '', identifier }: z.infer<typeof actor>): boolean =>
  type === 'Organization' ||
  /\bOrganization\//.test(reference) ||
  /-organization$/.test(identifier?.system ?? '');

/** From the extension, as the profile means it, or from the dosage, where Banco has to put it. */
function offLabelOf({ extension, dosageInstruction }: Dispense): Particulars['offLabel'] {
  const stated = dosageInstruction
    .flatMap((each) => each.additionalInstruction)
    .find((each) => ownCodeIn(each, [OFF_LABEL.code ?? '']));
  return offLabelIn(extension) ?? (stated && { reason: stated.text?.replace(/^Off-label(: )?/, '') || null });
}

function substitutionOf({ substitution }: Dispense): Particulars['substitution'] {
  if (!substitution) return undefined;
  const type = ownCodeIn(substitution.type, SUBSTITUTION_TYPES);
  return type && { type, reason: ownCodeIn(substitution.reason[0], SUBSTITUTION_REASONS) };
}

function ofDispense(read: Dispense, { batch }: Drug): Partial<DossierEntry> {
  const actors = read.performer.map((each) => each.actor);
  const [person, pharmacy] = [actors.find((each) => !isOrganization(each)), actors.find(isOrganization)].map(
    (each) => each?.display ?? each?.identifier?.value,
  );
  return {
    packs: packsIn(read.quantity),
    dose: dosageIn(read.dosageInstruction)?.text ?? null,
    by: person ?? pharmacy ?? null,
    particulars: withoutUndefined({
      dispenseId: valueIn(SYSTEM.dguid, ...read.identifier) ?? undefined,
      visitId: valueIn(SYSTEM.sguid, read.context?.identifier) ?? undefined,
      recordedAt: extensionIn(read.extension, EXTENSION.recorded)?.valueDateTime,
      pharmacy,
      collectedBy: read.receiver[0]?.display,
      statusReason: wordsIn(read.statusReasonCodeableConcept),
      expiry: dayIn(batch?.expirationDate) ?? undefined,
      offLabel: offLabelOf(read),
      substitution: substitutionOf(read),
      medicationLine: lineIn(read.extension),
    }),
  };
}

function ofRequest(resource: FhirResource, resources: readonly FhirResource[]): Partial<DossierEntry> {
  const read = request.safeParse(resource).data;
  if (!read) return {};
  const prescriber = prescriberIn(read, resource, resources);
  const terms = termsIn(read, prescriber);
  return {
    dose: dosageIn(read.dosageInstruction)?.text ?? null,
    by: prescriber.name ?? prescriber.nihdi,
    note: terms.note ?? null,
    particulars: { terms },
  };
}

export const readEntries = entriesReader({
  profiles: {
    prescription: PROFILE.request,
    dispense: PROFILE.dispense,
    administration: `${CORE_STRUCTURE}MedicationAdministration`,
  },
  patientSystems: namesOf(SYSTEM.ssin),
  medicineIn,
  orderOf(resource) {
    const read = request.safeParse(resource).data;
    return read ? { id: numberOf(read), packs: packsPrescribed(read) } : { id: null, packs: null };
  },
  refine(resource, drug, resources) {
    const read = dispense.safeParse(resource).data;
    return read ? ofDispense(read, drug) : ofRequest(resource, resources);
  },
});
