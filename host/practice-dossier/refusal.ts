import { OperationOutcomeError } from '@medplum/core';
import type { OperationOutcome, OperationOutcomeIssue } from '@medplum/fhirtypes';

/** Ends a request with this status. Thrown, as Medplum's router expects, and undoes the request's writes. */
export class Refusal extends OperationOutcomeError {
  readonly status: number;

  constructor(status: number, outcome: OperationOutcome) {
    super(outcome);
    this.status = status;
  }
}

export const refusal = (status: number, code: OperationOutcomeIssue['code'], text: string): Refusal =>
  new Refusal(status, {
    resourceType: 'OperationOutcome',
    issue: [{ severity: 'error', code, details: { text } }],
  });
