import { isDeepStrictEqual } from 'node:util';
import type { Bundle } from 'fhir/r4';
import { currentOf, versionsOf, type History } from '../../core/visit/amendment';
import { linesOf, type Line, type Prescription, type VisitRecord } from '../../core/visit/visit';
import type { CancelMethod } from '../../core/dossier/withdrawal';

// What a server holds beside what the pharmacist recorded. It uses none of the code that writes or reads a dossier.

export async function searchAll(baseUrl: string, query: string): Promise<any[]> {
  const found: any[] = [];
  for (let url: string | undefined = `${baseUrl}/${query}&_count=200`; url;) {
    const response = await fetch(url, { headers: { 'cache-control': 'no-cache' } });
    if (!response.ok) throw new Error(`${query}: ${await response.text()}`);
    const page = (await response.json()) as Bundle;
    found.push(...(page.entry ?? []).map(({ resource }) => resource));
    url = page.link?.find(({ relation }) => relation === 'next')?.url;
  }
  return found;
}

async function anyOf(baseUrl: string, search: string, values: string[]): Promise<any[]> {
  const found: any[] = [];
  for (const rest = [...new Set(values)]; rest.length > 0;) {
    found.push(...(await searchAll(baseUrl, `${search}=${rest.splice(0, 50).join(',')}`)));
  }
  return found;
}

const referenceOf = (resource: any): string => `${resource.resourceType}/${resource.id}`;
const counts = (resource: any): boolean => resource.status !== 'entered-in-error';

const factsOf = (record: VisitRecord, slip: Prescription | null, line: Line) => ({
  packs: line.packs,
  product: line.product.code,
  lot: line.lot,
  patient: record.patient?.id,
  prescription: slip?.id ?? null,
  prescribedTo: record.patient?.id,
  exemption: slip?.exemption?.code ?? null,
});

function recorded(histories: History[]): Map<string, object> {
  const standing = histories.flatMap((each) => currentOf(each) ?? []).filter(({ patient }) => patient);
  return new Map(
    standing.flatMap((record) =>
      linesOf(record).map((line) => {
        const slip = record.prescriptions.find(({ items }) =>
          items.some(({ lines }) => lines.includes(line)),
        );
        return [line.id, factsOf(record, slip ?? null, line)];
      }),
    ),
  );
}

function factsHeld(dispense: any, follow: (link: any) => any): ReturnType<typeof factsOf> {
  const medication = follow(dispense.medicationReference);
  const link = dispense.authorizingPrescription?.[0];
  const request = follow(link);
  const patient = follow(dispense.subject)?.identifier[0].value;
  const coverage = follow(dispense.supportingInformation?.[0]);
  return {
    packs: dispense.quantity.value,
    product: (medication?.code ?? dispense.medicationCodeableConcept)?.coding[0].code,
    lot: medication?.batch.lotNumber ?? null,
    patient,
    prescription: (request?.groupIdentifier ?? link?.identifier)?.value ?? null,
    prescribedTo: request?.subject.identifier.value ?? patient,
    exemption: coverage?.costToBeneficiary[0].exception[0].type.coding[0].code ?? null,
  };
}

/** What requests that were held back wrote when they arrived, and whom to tell of each copy that this excuses. */
export interface LateWrites {
  written: ReadonlySet<string>;
  onExcused(): void;
}

/** Empty when the server equals the records. No other visit may share their patients. */
export async function differences(
  baseUrl: string,
  histories: History[],
  method: CancelMethod,
  late?: LateWrites,
): Promise<string[]> {
  const forms = histories.flatMap(versionsOf);
  const patients = forms.flatMap(({ patient }) => patient?.id ?? []);
  const lines = forms.flatMap(linesOf).map(({ id }) => id);
  const revisions = histories.flatMap(({ record, amendments }) =>
    [record, ...amendments].map(({ id }) => id),
  );
  const [people, coverages, requests, dispenses, medications, provenances] = await Promise.all([
    anyOf(baseUrl, 'Patient?identifier', patients),
    anyOf(baseUrl, 'Coverage?patient.identifier', patients),
    anyOf(baseUrl, 'MedicationRequest?patient.identifier', patients),
    anyOf(baseUrl, 'MedicationDispense?patient.identifier', patients),
    anyOf(baseUrl, 'Medication?identifier', lines),
    anyOf(baseUrl, 'Provenance?_tag', revisions),
  ]);
  const all = [people, coverages, requests, dispenses, medications, provenances].flat();
  const held = new Map(all.map((each) => [referenceOf(each), each]));
  const follow = (link: any): any => [held.get(link?.reference)].find((each) => each && counts(each));
  const problems: string[] = [];

  const names = new Set<string>();
  for (const each of all) {
    const key = each.identifier?.[0].value ?? each.meta.tag?.[0].code ?? each.id;
    const name = `${each.resourceType} ${key}`;
    if (names.has(name)) problems.push(`${name} is there twice`);
    if (method === 'delete' && !counts(each)) problems.push(`${name} was not deleted`);
    names.add(name);
  }

  const wanted = recorded(histories);
  const standing = dispenses.filter(counts);
  const targets = new Set(provenances.flatMap(({ target }) => target.map(({ reference }: any) => reference)));
  for (const dispense of standing) {
    const id = dispense.identifier[0].value;
    const [ours, theirs] = [wanted.get(id), factsHeld(dispense, follow)];
    if (!isDeepStrictEqual(ours, theirs))
      problems.push(
        `Line ${id} is ${JSON.stringify(theirs)}, and should be ${JSON.stringify(ours ?? 'gone')}`,
      );
    if (!targets.has(referenceOf(dispense))) problems.push(`Line ${id} has no Provenance`);
    wanted.delete(id);
  }
  for (const id of wanted.keys()) problems.push(`Line ${id} is missing`);

  const used = new Set(
    standing.flatMap((each) => [each.medicationReference, each.authorizingPrescription?.[0]].map(follow)),
  );
  // A late write can leave a true but unused copy of a slip, and only an amended visit is read back.
  const isOfUnamendedVisit = ({ subject, groupIdentifier }: any): boolean =>
    histories.some(
      ({ record, amendments }) =>
        amendments.length === 0 &&
        record.patient?.id === subject.identifier.value &&
        record.prescriptions.some(({ id }) => id === groupIdentifier.value),
    );
  const copies = requests.filter((each) => each.reportedBoolean && counts(each));
  for (const each of [...copies, ...(method === 'delete' ? medications : [])]) {
    if (used.has(each)) continue;
    if (copies.includes(each) && late?.written.has(referenceOf(each)) && isOfUnamendedVisit(each))
      late.onExcused();
    else problems.push(`${referenceOf(each)} is left over`);
  }
  for (const target of targets)
    if (!held.has(target)) problems.push(`A Provenance points at ${target}, which is gone`);
  for (const each of requests) {
    if (!each.reportedBoolean && (await wasEdited(baseUrl, each)))
      problems.push(`The doctor's ${referenceOf(each)} was changed`);
  }
  return problems;
}

async function wasEdited(baseUrl: string, resource: any): Promise<boolean> {
  const history = (await (await fetch(`${baseUrl}/${referenceOf(resource)}/_history`)).json()) as Bundle;
  return history.entry?.length !== 1;
}
