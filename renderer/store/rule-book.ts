import type { RuleSet } from '../../core/dispensing/visit';
import type { Validator } from '../../core/validation/validator';
import { isEditionId } from '../../profiles/editions';
import type { Store } from './open-store';
import { readSettings } from './settings';
import { StoreFault } from './store-error';

/** Validators for the rules that the pharmacy uses, each compiled once. */
export class RuleBook {
  private readonly validators = new Map<string, Promise<Validator>>();

  constructor(private readonly store: Store) {}

  async inForce(): Promise<{ rules: RuleSet; validator: Validator }> {
    const rules = (await readSettings(this.store.ledger)).rules.current;
    return { rules, validator: await this.validatorFor(rules) };
  }

  validatorFor(rules: RuleSet): Promise<Validator> {
    const key = `${rules.edition} ${rules.pack?.digest}`;
    let validator = this.validators.get(key);
    if (!validator) {
      validator = this.load(rules);
      this.validators.set(key, validator);
      validator.catch(() => this.validators.delete(key));
    }
    return validator;
  }

  private async load({ edition }: RuleSet): Promise<Validator> {
    if (!isEditionId(edition)) throw new StoreFault('newer-format', `Edition ${edition}`);
    const { loadValidator } = await import('../../profiles/load-validator');
    return loadValidator(edition);
  }
}
