import type { Profile } from '../definitions/profile';
import { extensionUrlOf, type Rule } from '../definitions/rule';
import type { Field, Shape, Types } from '../definitions/types';
import { aspectsOf, summary, type Aspects, type Layers } from './aspects';
import { changeOf, paired, type Change } from './change';

/**
 * Compares what two profiles demand, not how they are written. What one leaves unsaid is taken from
 * the sliced element and from R4, so a differential equals its own snapshot.
 */
export function diffProfiles(a: Profile, b: Profile, types: Types): Change[] {
  const contexts = ({ contexts: list }: Profile): string | undefined =>
    list
      .map(({ expression }) => expression)
      .sort()
      .join(', ') || undefined;
  const shape = a.type === b.type && types.lineage(a.type).length > 0 ? types.shape(a.type) : undefined;
  const root = b.type.replace(/.*\//, '');
  return [
    ...changeOf('', 'type', a.type, b.type),
    ...changeOf('', 'context', contexts(a), contexts(b)),
    ...diffInvariants(root, [a.root], [b.root]),
    ...new Comparison(types).children(root, [a.root], [b.root], shape),
  ];
}

class Comparison {
  constructor(private readonly types: Types) {}

  children(id: string, a: Layers, b: Layers, shape: Shape | undefined): Change[] {
    const own = [...(a[0]?.children ?? []), ...(b[0]?.children ?? [])];
    return [...new Map(own.map((rule) => [rule.name, rule])).values()].flatMap(({ name, isChoice }) => {
      const fields = [...(shape?.fields ?? [])].flatMap(([key, field]) =>
        field.name === name && key === field.key ? field : [],
      );
      const below = (layers: Layers): Layers => layers.flatMap((rule) => rule.child(name) ?? []);
      return this.element(`${id}.${name}${isChoice ? '[x]' : ''}`, below(a), below(b), fields);
    });
  }

  private element(id: string, a: Layers, b: Layers, fields: readonly Field[]): Change[] {
    const [before, after] = [aspectsOf(a, fields), aspectsOf(b, fields)];
    // Outside R4's elements, as in a logical model, an element that is not stated does not exist.
    if (fields.length === 0 && (a.length === 0 || b.length === 0)) {
      return changeOf(id, 'element', a[0] && summary(before), b[0] && summary(after));
    }
    const aspects = Object.keys(before) as (keyof Aspects)[];
    return [
      ...aspects.flatMap((aspect) => changeOf(id, aspect, before[aspect], after[aspect])),
      // A snapshot copies an extension's invariants, which are compared with the extension itself.
      ...(fields[0]?.type.code === 'Extension' && (a[0] ?? b[0])?.types?.[0]?.profiles.length
        ? []
        : diffInvariants(id, a, b)),
      ...this.children(id, a, b, this.shapeOf(b.length > 0 ? b : a, fields)),
      ...this.slices(id, a, b, fields),
    ];
  }

  private slices(id: string, a: Layers, b: Layers, fields: readonly Field[]): Change[] {
    const byKey = (layers: Layers): Map<string, Rule> =>
      new Map((layers[0]?.slices ?? []).map((slice) => [sliceKey(slice), slice]));
    return paired(byKey(a), byKey(b)).flatMap(([left, right]) => {
      const sliceId = `${id.replace(/:[^.]*$/, '')}:${(right ?? left)?.sliceName}`;
      if (left && right) return this.element(sliceId, [left, ...a], [right, ...b], fields);
      const describe = (slice: Rule | undefined, layers: Layers): string | undefined =>
        slice && summary(aspectsOf([slice, ...layers], fields));
      const [sliceA, sliceB] = [left ? [left, ...a] : a, right ? [right, ...b] : b];
      return [
        ...changeOf(sliceId, 'element', describe(left, a), describe(right, b)),
        // What a new slice demands beyond the element that it slices.
        ...(right ? this.children(sliceId, b, sliceB, this.shapeOf(sliceB, fields)) : []),
        ...diffInvariants(sliceId, right ? b : sliceA, right ? sliceB : a),
      ];
    });
  }

  private shapeOf(layers: Layers, fields: readonly Field[]): Shape | undefined {
    const codes = layers.find((rule) => rule.types)?.types?.map(({ code }) => code);
    const [field, other] =
      fields.length > 1 && codes ? fields.filter(({ type }) => codes.includes(type.code)) : fields;
    if (field && other) return this.types.shape('Element');
    return field && !field.holdsResource ? this.types.shapeOf(field) : undefined;
  }
}

/** Two guides may give one extension different slice names. */
function sliceKey(slice: Rule): string {
  return (slice.name === 'extension' ? extensionUrlOf(slice) : slice.sliceName) ?? '';
}

function diffInvariants(id: string, a: Layers, b: Layers): Change[] {
  const byKey = (layers: Layers): Map<string, string> =>
    new Map(
      layers
        .flatMap((rule) => rule.invariants)
        .map(({ key, severity, expression }) => [key, `${key} (${severity}): ${expression}`]),
    );
  return paired(byKey(a), byKey(b)).flatMap(([before, after]) => changeOf(id, 'invariant', before, after));
}
