export type { MessageId } from './messages';
export { describeIssue, isError } from './outcome';
export type { Validator } from './validator';
