/** The same keys as the Italian texts, so that a missing translation fails the type check. */
export type Translation<T> = { [K in keyof T]: T[K] extends string ? string : Translation<T[K]> };

/** Some of the texts, as one country words them. */
export type Rewording<T> = { [K in keyof T]?: T[K] extends string ? string : Rewording<T[K]> };

export interface Tree {
  [key: string]: string | Tree | undefined;
}

export function reworded(base: Tree, changes: Tree): Tree {
  const changed = Object.entries(changes).map(([key, change]) => {
    const before = base[key];
    return [
      key,
      typeof change === 'object' && typeof before === 'object' ? reworded(before, change) : change,
    ];
  });
  return { ...base, ...(Object.fromEntries(changed) as Tree) };
}
