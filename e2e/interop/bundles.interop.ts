import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { project } from '../../core/countries/italy/bundle';
import type { VisitRecord } from '../../core/visit/visit';
import { anyRecord } from '../../core/testing/any-visit';
import { visitKinds } from '../../core/testing/visit-kinds';
import { EDITIONS_OF } from '../../profiles/editions';
import { hapi } from './peer';

describe.each(EDITIONS_OF.it)("HAPI's validator finds no error, in %s", (edition) => {
  async function expectValid(record: VisitRecord): Promise<void> {
    expect((await hapi.validate(project(record, edition).bundle, { edition })).errors).toEqual([]);
  }

  it.each(visitKinds())('$kind', ({ record }) => expectValid(record));

  it('any visit', () =>
    fc.assert(fc.asyncProperty(anyRecord, expectValid), { seed: 2, numRuns: 40, endOnFailure: true }));
});
