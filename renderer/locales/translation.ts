/** The same keys as the Italian texts, so that a missing translation fails the type check. */
export type Translation<T> = { [K in keyof T]: T[K] extends string ? string : Translation<T[K]> };

/** Some of the texts, as one country words them. */
export type Rewording<T> = { [K in keyof T]?: T[K] extends string ? string : Rewording<T[K]> };
