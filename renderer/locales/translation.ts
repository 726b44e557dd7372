/** The same keys as the Italian texts, so that a missing translation fails the type check. */
export type Translation<T> = { [K in keyof T]: T[K] extends string ? string : Translation<T[K]> };
