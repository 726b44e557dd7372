import { z } from 'zod';

// Schemas for what a server sends. A part of the wrong shape reads as absent, and the rest is kept.

export const maybe = <T extends z.ZodType>(schema: T): z.ZodCatch<z.ZodOptional<T>> =>
  schema.optional().catch(undefined);

export const list = <T extends z.ZodType>(schema: T): z.ZodType<z.infer<T>[]> =>
  z
    .array(z.unknown())
    .catch([])
    .transform((items) =>
      items.flatMap((item) => {
        const read = schema.safeParse(item);
        return read.success ? [read.data] : [];
      }),
    );

export const text = maybe(z.string());

export const identifier = maybe(z.object({ system: text, value: text }));

export const reference = maybe(z.object({ reference: text, identifier, display: text }));

export const period = maybe(z.object({ start: text, end: text }));

export const concept = maybe(
  z.object({ text, coding: list(z.object({ system: text, code: text, display: text })) }),
);

/** The words of a concept, or else its code. */
export const wordsIn = (from: z.infer<typeof concept>): string | undefined =>
  from?.text ?? from?.coding[0]?.display ?? from?.coding[0]?.code;

export function parseJson(body: string): unknown {
  try {
    return JSON.parse(body.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}
