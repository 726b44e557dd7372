import type { LineTerms } from '../../core/care/scheme';
import { replaceMember } from '../../core/patient/profile-edits';
import type { Patient } from '../../core/visit/visit';
import type { CareTeamMember } from '../../core/patient/care-team';
import { careOf, readCare, type StoredCare } from '../../workstation/queries/care';
import { editTeam } from '../../workstation/commands/care-team';
import { sendMessage } from '../../workstation/commands/messages';
import type { Letter } from '../../workstation/commands/care-records';
import type { Author } from '../../core/care/new-records';
import { saveLine } from '../../workstation/commands/scheme';
import { readSettings } from '../../workstation/queries/settings';
import { valueOf } from '../../workstation/store-error';
import type { HeadlessCounter } from './headless-counter';

/** One patient's scheme, team and messages at a headless counter. */
export class CareDesk {
  constructor(
    private readonly counter: HeadlessCounter,
    private readonly patient: Patient,
  ) {}

  async saveLine(id: string, terms: LineTerms): Promise<void> {
    const [stored] = await readCare(this.counter.ledger, [id]);
    const seen = { id, version: stored?.versions.length ?? 0 };
    valueOf(await saveLine(this.counter.ledger, await this.author(), seen, terms));
  }

  async addMember(member: CareTeamMember): Promise<void> {
    valueOf(await editTeam(this.counter.ledger, await this.author(), replaceMember(null, member)));
  }

  async write(letter: Letter): Promise<void> {
    valueOf(await sendMessage(this.counter.ledger, await this.author(), letter));
  }

  async stored(id: string): Promise<StoredCare> {
    return (await readCare(this.counter.ledger, [id]))[0]!;
  }

  messages(): Promise<StoredCare<'message'>[]> {
    return careOf(this.counter.ledger, this.patient.id, 'message');
  }

  private async author(): Promise<Author> {
    const { ledger, pharmacy } = this.counter;
    return { pharmacy, patient: this.patient, performer: (await readSettings(ledger)).operators[0]! };
  }
}
