import { isObject } from '../../core/validation/json';

const DELIVERY = /^(visit|care)-(sent|refused|contested|requeued|conceded)$/;

/** Format 1 has five events for the delivery of a visit, and five more for that of care. Any other is left as it is. */
export function eventFromFormat1(event: unknown): unknown {
  if (!isObject(event)) return event;
  const [, of, step] = DELIVERY.exec(String(event.type)) ?? [];
  if (!of) return event;
  const { visitId, careId, theirs, ...rest } = event;
  return {
    ...(step === 'sent' && { rules: null }),
    ...(step === 'refused' && { fields: [] }),
    ...(step === 'contested' && {
      theirs: of === 'visit' ? { dispenses: theirs, resource: null } : { dispenses: [], resource: theirs },
    }),
    ...rest,
    type: `delivery-${step}`,
    of,
    recordId: visitId ?? careId,
  };
}
