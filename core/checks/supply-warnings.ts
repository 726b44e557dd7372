import { isForOneTime, isNotSold, needsPrescription } from '../catalog/supply';
import { field } from '../visit/field';
import type { Placement, Prescription, Visit } from '../visit/visit';
import { warn, type Warning, type WarningContext } from './warning';

/** Not on the health service. Italy's own prescriptions carry an NRE. */
export const isPrivate = ({ scheme }: Prescription): boolean => scheme !== 'nre';

/** Whether the pack may be handed over on what it stands under. */
export function* supplyWarnings(
  visit: Visit,
  { line, prescription }: Placement,
  { controlOf }: WarningContext,
): Generator<Warning> {
  const { product } = line;
  const at = field(line.id, 'product');
  const control = controlOf(product);
  // A hospital's medicine that the register lets a pharmacy sell is still not the health service's to pay for.
  const isSoldPrivately = product.supply !== undefined && (!prescription || isPrivate(prescription));
  if (isNotSold(product)) yield warn('hospitalOnly', at);
  else if (!prescription) {
    if (control) yield { ...warn('needsPrescription', at), variant: 'controlledUnprescribed' };
    else if (needsPrescription(product)) yield warn('needsPrescription', at);
    else if (visit.prescriptions.length > 0) yield warn('outsidePrescription', at);
  } else if (product.ssnClass === 'H' && !isSoldPrivately)
    yield { ...warn('hospitalOnly', at), variant: 'hospitalClass' };

  if (prescription?.regime === 'emergency' && control) yield warn('controlledEmergency', at);
  if (prescription?.regime === 'repeatable' && (isForOneTime(product) || control?.fills === 1))
    yield warn('notRepeatable', at);
}
