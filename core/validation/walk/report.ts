import type { OperationOutcomeIssue } from 'fhir/r4';
import { LIMITS } from '../limits';
import type { MessageId, ParamsOf } from '../messages';
import { createIssue, isError, type Severity } from '../outcome';
import { locate, type Element } from './element';

/** An element, or a child of it that is missing or has no element of its own. */
type Place = Element | readonly [parent: Element, child: string];

/** Collects issues. A profile is tried in a report of its own, which is then included or dropped. */
export class Report {
  failed = false;
  private readonly entries: (OperationOutcomeIssue | Report)[] = [];
  private errors = 0;
  private remarks = 0;

  error<Id extends MessageId>(place: Place, id: Id, params: ParamsOf<Id>): void {
    this.add('error', place, id, params);
  }

  warn<Id extends MessageId>(place: Place, id: Id, params: ParamsOf<Id>): void {
    this.add('warning', place, id, params);
  }

  add<Id extends MessageId>(severity: Severity, place: Place, id: Id, params: ParamsOf<Id>): void {
    if (severity === 'error') this.failed = true;
    // Errors have their own allowance, so that a flood of warnings cannot hide one.
    const count = severity === 'error' ? this.errors++ : this.remarks++;
    if (count > LIMITS.issues) return;
    const location = 'field' in place ? locate(place) : `${locate(place[0])}.${place[1]}`;
    this.entries.push(createIssue(severity, id, params, location));
  }

  /** Has more errors than will be listed, so that finding another changes nothing. */
  get isFull(): boolean {
    return this.errors > LIMITS.issues;
  }

  include(other: Report): void {
    if (other.failed) this.failed = true;
    if (other.entries.length > 0) this.entries.push(other);
  }

  /** Each issue once, errors first. */
  issues(root: string): OperationOutcomeIssue[] {
    const found = new Map<string, OperationOutcomeIssue>();
    const reports = new Set<Report>([this]);
    let cut = false;
    for (const report of reports) {
      cut ||= report.isFull || report.remarks > LIMITS.issues;
      for (const entry of report.entries) {
        if (entry instanceof Report) reports.add(entry);
        else found.set(`${entry.severity} ${entry.expression?.[0]} ${entry.details?.text}`, entry);
      }
    }
    const issues = [...found.values()].sort((a, b) => rank(a) - rank(b));
    if (issues.length === 0) return [createIssue('information', 'allOk', {}, root)];
    if (!cut && issues.length <= LIMITS.issues) return issues;
    const notice = createIssue('warning', 'tooManyIssues', { limit: LIMITS.issues }, root);
    return [...issues.slice(0, LIMITS.issues), notice];
  }
}

const rank = (issue: OperationOutcomeIssue): number =>
  isError(issue) ? 0 : issue.severity === 'warning' ? 1 : 2;
