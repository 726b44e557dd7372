import type { Product } from '../catalog/product';
import { medicineOf, substanceNames, type Medicine } from '../medicines/medicine';
import { medicineWorded } from '../visit/doctors-words';
import { field } from '../visit/field';
import { prescribedLabel, productLabel } from '../visit/product-label';
import { groupOf, isEquivalent, isSamePack, likenessTo, medicinePrescribed } from '../visit/substitution';
import type { Item, Line, Prescribed } from '../visit/visit';
import { warn, type Warning, type WarningContext } from './warning';

/** How AIFA words a group, which a doctor's software copies. */
const GROUP_NAME = /\d.* USO [A-Z]/;

const formOf = (product: Product): string => product.form ?? product.pack ?? productLabel(product);

/** What sets a pack apart from what was prescribed, with the two side by side. */
function differenceFrom(prescribed: Prescribed, line: Line): Warning | null {
  const { product } = line;
  const at = field(line.id, 'product');
  const likeness = likenessTo(prescribed, product);
  const wanted =
    prescribed.kind === 'text' ? medicineWorded(prescribed.name, product) : medicinePrescribed(prescribed);
  const sides = (say: (medicine: Medicine) => string | undefined): Warning['facts'] => ({
    other: say(wanted),
    text: say(medicineOf(product)),
  });
  const bySubstance = sides(({ substances }) => substanceNames(substances));
  // A group's packs may differ in salt and so in strength. But two lists may not mean one group by one code.
  if (likeness === 'medicine' && !(prescribed.kind === 'text' && isEquivalent(prescribed, product)))
    return warn('otherMedicine', at, bySubstance);
  if (isEquivalent(prescribed, product)) return null;
  if (likeness === 'composition')
    return { ...warn('otherMedicine', at, bySubstance), variant: 'otherComposition' };
  if (likeness === 'strength')
    return warn(
      'otherStrength',
      at,
      sides(({ strength }) => strength?.text),
    );
  if (likeness === 'form') {
    const forms = prescribed.kind === 'pack' && { other: formOf(prescribed.product), text: formOf(product) };
    const inFull = { other: prescribedLabel(prescribed), text: productLabel(product) };
    return warn('otherForm', at, forms && forms.other !== forms.text ? forms : inFull);
  }
  const namesGroup = prescribed.kind === 'text' && product.group !== null && GROUP_NAME.test(prescribed.name);
  if (namesGroup || (line.substitution && line.listed && (groupOf(prescribed) ?? product.group) !== null))
    return warn('outsideGroup', at);
  return likeness === 'same' ? null : warn('notCompared', at, { text: prescribedLabel(prescribed) });
}

export function* aboutSubstitution(item: Item, line: Line, context: WarningContext): Generator<Warning> {
  const { prescribed } = item;
  if (isSamePack(prescribed, line.product)) return;
  const at = field(line.id, 'product');
  const difference = differenceFrom(prescribed, line);
  if (line.substitution && item.notSubstitutable !== null) {
    yield warn('notSubstitutable', at);
    return;
  }
  if (difference) yield difference;
  if (!line.substitution) return;
  const notes = [prescribed.kind === 'pack' ? prescribed.product.note : null, line.product.note].filter(
    (note) => note !== null,
  );
  const forbidding = notes.find(context.forbidsSubstitution);
  const advising = notes.find(context.advisesOnSubstitution);
  if (forbidding) yield warn('listForbids', at, { text: forbidding });
  else if (advising) yield warn('listAdvises', at, { text: advising.replace(/\.$/, '') });
}
