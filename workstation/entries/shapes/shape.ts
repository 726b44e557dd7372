import { z } from 'zod';

// A shape says only what its type says. A stricter one would turn away what a release has rightly stored.

/** Fails the type check unless the schema takes every `T`, and nothing else. */
export const shapeOf =
  <T>() =>
  <Schema extends z.ZodType<T>>(
    schema: Schema & ([T] extends [z.output<Schema>] ? unknown : never),
  ): Schema =>
    schema;

export const text = z.string();
export const textOrNull = text.nullable();
export const optionalText = text.optional();
export const number = z.number();
export const numberOrNull = number.nullable();

/** What a server wrote is kept as it came, and read leniently where it is used. */
export const foreign = <T extends object>(): z.ZodType<T> =>
  z.custom<T>((value) => typeof value === 'object' && value !== null);
