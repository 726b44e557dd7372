import { isError } from '../../core/validation';
import { belgianBundles } from '../../core/testing/belgian-bundles';
import { loadValidator } from '../../profiles/load-validator';
import { readPublished } from './published-package';
import type { Verdict } from './verdict';

async function verdictsOn(
  cases: { name: string; resource: unknown }[],
  definitions: unknown[],
): Promise<Verdict[]> {
  const validator = await loadValidator('be-1.1.0', definitions);
  const verdicts: Verdict[] = [];
  for (const { name, resource } of cases) {
    const error = (await validator.validate(resource)).issue.find(isError);
    verdicts.push({ name, difference: error ? `${error.expression?.[0]}: ${error.details?.text}` : null });
  }
  return verdicts;
}

/** The guide's own examples, against our edition. */
export const runPublishedExamples = async (folder: string): Promise<Verdict[]> =>
  verdictsOn((await readPublished(folder)).examples, []);

/** What Banco sends, against the guide's own definitions. Ours stand in only for those that it does not hold. */
export const runBelgianBundles = async (folder: string): Promise<Verdict[]> =>
  verdictsOn(belgianBundles(200), (await readPublished(folder)).definitions);
