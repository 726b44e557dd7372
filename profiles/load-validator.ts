import { createValidator, type Validator } from '../core/validation/validator';
import type { EditionId } from './editions';
import { loadCore } from './generated/core.js';
import { loadEdition } from './load-edition';

/** Extra definitions, such as an imported package's, override the edition's by URL. */
export async function loadValidator(
  edition: EditionId,
  extraDefinitions: readonly unknown[] = [],
): Promise<Validator> {
  const [core, { definitions }] = await Promise.all([loadCore(), loadEdition(edition)]);
  return createValidator(core, [...definitions, ...extraDefinitions]);
}
