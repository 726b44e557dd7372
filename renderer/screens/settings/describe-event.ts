import type { TFunction } from 'i18next';
import type { CareRecord } from '../../../core/care/care-record';
import { LIST_KINDS } from '../../../core/catalog/product-list';
import { prescribedLabel } from '../../../core/visit/product-label';
import { linesOf } from '../../../core/visit/visit';
import { joined } from '../../../core/wording/joined';
import { formatDate } from '../../../core/wording/phrasing';
import type { LedgerEvent } from '../../../workstation/entries/events';

/** Enough of a visit's id to follow it through the log. */
const visitMark = (id: string): string => `#${id.slice(0, 8)}`;

function careDetails(
  { kind, content, patient }: CareRecord,
  t: TFunction<'settings'>,
): (string | undefined)[] {
  const mark = [visitMark(content.id), patient.id];
  if (kind === 'team') return [...mark, t('audit.care.team'), ...content.members.map(({ name }) => name)];
  if (kind === 'message')
    return [
      ...mark,
      t(content.received === null ? 'audit.care.written' : 'audit.care.received'),
      content.topic?.text,
    ];
  return [
    ...mark,
    t(`audit.care.${content.registration}`, { version: content.version }),
    prescribedLabel(content.medicine),
  ];
}

/** An import is logged as the list's kind, then its date if it has one. */
function listDetails(detail: string, t: TFunction<'settings'>): (string | undefined)[] {
  const [name, date] = detail.split(' ');
  const kind = LIST_KINDS.find((each) => each === name);
  return kind ? [t(`kinds.${kind}`, { ns: 'catalog' }), date && formatDate(date)] : [detail];
}

function detailsOf(event: LedgerEvent, t: TFunction<'settings'>): (string | null | undefined)[] {
  switch (event.type) {
    case 'visit-confirmed': {
      const { id, patient, overrides } = event.record;
      const packs = linesOf(event.record).map(
        ({ packs, product }) => `${packs} × ${product.name || product.code}`,
      );
      return [
        visitMark(id),
        patient?.id,
        ...packs,
        ...overrides.map(({ reason }) => t('audit.overrode', { reason })),
        ...(event.care ?? []).flatMap((record) => careDetails(record, t)),
      ];
    }
    case 'visit-amended':
      return [
        visitMark(event.amendment.visitId),
        event.amendment.reason,
        ...(event.care ?? []).flatMap((record) => careDetails(record, t)),
      ];
    case 'care-saved':
      return event.care.flatMap((record) => careDetails(record, t));
    case 'delivery-sent':
    case 'delivery-refused':
    case 'delivery-contested':
    case 'delivery-requeued':
    case 'delivery-conceded':
      return [visitMark(event.recordId)];
    case 'messages-read':
      return event.careIds.map(visitMark);
    case 'clash-reviewed':
      return [event.prescriptionId];
    case 'patient-saved':
      return [event.profile.patient.id];
    case 'history-imported':
    case 'patient-viewed':
      return [event.patientId];
    case 'pharmacy-saved':
      return [event.pharmacy.name, event.pharmacy.code, event.pharmacy.region];
    case 'operator-saved':
      return [
        event.operator.name,
        t(`operators.roles.${event.operator.active ? event.operator.role : 'inactive'}`),
      ];
    case 'preferences-saved': {
      const { lockAfterMinutes, backupsKept, backupFolder } = event.preferences;
      return [
        t('audit.preferences', { minutes: lockAfterMinutes, kept: backupsKept }),
        backupFolder,
        event.preferences.cancelBy,
      ];
    }
    case 'rules-saved': {
      const { edition, pack } = event.rules.current;
      return [edition, pack && `${pack.name} ${pack.version}`];
    }
    case 'recall-saved': {
      const { product, lots, contacted, lifted } = event.recall;
      const state = lifted ? t('audit.lifted') : t('audit.contacted', { count: contacted.length });
      return [product.name, product.code, lots.join(', '), state];
    }
    case 'tickets-saved':
    case 'clock-accepted':
      return [];
    case 'activity':
      return event.activity === 'list-imported' ? listDetails(event.detail, t) : [event.detail];
  }
}

function titleOf(event: LedgerEvent, t: TFunction<'settings'>): string {
  if ('of' in event) return t(`audit.delivery.${event.of}.${event.type}`);
  if (event.type === 'visit-amended' && !event.amendment.record) return t('audit.events.visit-reversed');
  return t(`audit.events.${event.type === 'activity' ? event.activity : event.type}`);
}

export const describeEvent = (
  event: LedgerEvent,
  t: TFunction<'settings'>,
): [what: string, detail: string] => [titleOf(event, t), joined(...detailsOf(event, t))];
