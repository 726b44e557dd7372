/**
 * Everything the validator can say: a stable id, its FHIR issue type and its English text.
 * The ids and the `{{parameters}}` are a contract with the translations.
 */
export const MESSAGES = {
  allOk: ['informational', 'No issues found'],
  tooManyIssues: ['too-costly', 'Only the first {{limit}} issues are listed'],
  engineFailure: ['exception', 'The check could not be completed: {{reason}}'],

  fileUnreadable: ['not-found', '{{reason}}'],
  fileTooLarge: ['too-long', 'The file is larger than the limit of {{limit}} MB'],
  fileEmpty: ['structure', 'The file is empty'],
  fileIsXml: ['not-supported', 'This is XML; only JSON is read'],
  fileNotText: ['structure', 'The file is not UTF-8 or UTF-16 text, so it cannot be FHIR JSON'],
  jsonSyntax: ['structure', 'Broken JSON at line {{line}}, column {{column}}: {{reason}}'],
  jsonDuplicateKey: ['structure', 'The property "{{name}}" is repeated at line {{line}}, column {{column}}'],
  tooDeep: ['too-costly', 'The JSON is nested deeper than the limit of {{limit}} levels'],
  tooManyElements: ['too-costly', 'The JSON holds more than the limit of {{limit}} values'],

  notAResource: ['structure', 'Expected a FHIR resource: a JSON object with a resourceType'],
  unknownResourceType: ['not-supported', '"{{type}}" is not a FHIR R4 resource type'],
  unknownElement: ['structure', '"{{name}}" is not an element of {{type}} in FHIR R4'],
  wrongJsonType: ['structure', '"{{name}}" must be a JSON {{expected}}, not {{found}}'],
  emptyElement: ['structure', '"{{name}}" is empty; give it content or leave it out'],
  invalidValue: ['value', '"{{value}}" is not a valid {{type}}'],
  invalidDate: ['value', '"{{value}}" is not a day of the calendar'],
  missingTimeZone: ['value', '"{{value}}" has a time, so it must have a time zone'],
  suspectText: ['value', 'The text is blank or holds control characters'],
  notAbsolute: ['value', '"{{value}}" must be an absolute URI'],
  duplicateId: ['duplicate', 'The id "{{id}}" is used more than once'],
  duplicateLabel: ['duplicate', 'The security label "{{code}}" is given more than once'],
  narrativeInvalid: ['invariant', 'The narrative must be plain, well-formed XHTML, but has {{markup}}'],
  attachmentMismatch: ['value', 'The {{name}} of the attachment does not match its data'],

  required: ['required', '"{{name}}" is required'],
  tooFew: ['required', '"{{name}}" needs at least {{min}}, but has {{count}}'],
  tooMany: ['structure', '"{{name}}" allows at most {{max}}, but has {{count}}'],
  prohibited: ['structure', '"{{name}}" is not allowed here'],
  wrongType: ['structure', 'The type {{type}} is not allowed here; expected {{expected}}'],
  fixedValue: ['value', 'The value must be exactly {{expected}}, but is {{found}}'],
  patternValue: ['value', 'The value must match {{expected}}, but is {{found}}'],
  tooLong: ['too-long', 'The text has {{length}} characters; at most {{max}} are allowed'],
  tooShort: ['value', 'The text has {{length}} characters; at least {{min}} are needed'],
  tooManyDecimals: ['value', '{{value}} has more than {{max}} decimal places'],
  tooManyBytes: ['too-long', 'The data has {{size}} bytes; at most {{max}} are allowed'],
  regexMismatch: ['value', '"{{value}}" does not match the pattern {{regex}}'],
  belowMinimum: ['value', '{{value}} is less than the minimum of {{limit}}'],
  aboveMaximum: ['value', '{{value}} is more than the maximum of {{limit}}'],
  notComparable: ['value', '{{value}} cannot be compared with the limit of {{limit}}'],
  invariant: ['invariant', 'Rule {{key}} is not met: {{human}}'],
  invariantUnchecked: ['processing', 'Rule {{key}} could not be checked: {{reason}}'],

  sliceClosed: ['structure', 'This "{{name}}" is none of the allowed kinds: {{slices}}'],
  sliceAmbiguous: ['structure', 'This "{{name}}" matches more than one slice: {{slices}}'],
  sliceOrder: ['structure', 'This "{{name}}" is out of the order that the profile sets'],
  sliceUnchecked: ['processing', 'The slice {{slice}} could not be checked: nothing tells it apart'],

  unknownProfile: ['not-found', 'The profile {{url}} is not known, so it was not checked'],
  profileUnusable: ['processing', 'Part of the profile {{url}} could not be used: {{reason}}'],
  profileWrongType: ['structure', 'The profile {{url}} is for {{expected}}, not for {{type}}'],
  noProfileMatches: ['structure', 'None of the allowed profiles is met: {{urls}}'],

  unknownExtension: ['extension', 'The extension {{url}} is not known, so it was not checked'],
  extensionUrl: ['extension', '"{{url}}" is not the absolute, unversioned URL of an extension'],
  extensionContext: ['extension', 'The extension {{url}} is not allowed here; it is for {{allowed}}'],
  extensionModifier: ['extension', 'The extension {{url}} belongs in "{{name}}"'],
  extensionPart: ['extension', '"{{name}}" is not a part of the extension {{url}}'],

  codeNotInValueSet: ['code-invalid', 'The code {{code}} is not in the required value set {{valueSet}}'],
  codeOutsideExtensible: [
    'code-invalid',
    'The code {{code}} is not in the value set {{valueSet}}, which should be used if it has a suitable one',
  ],
  codeMissing: ['code-invalid', 'No code is given, and one from the value set {{valueSet}} is expected'],
  codeNotInSystem: ['code-invalid', 'The code "{{code}}" does not exist in {{system}}'],
  codeUnlisted: ['informational', '{{system}} is known only in part, so its codes were not looked up'],
  codeWithoutSystem: ['code-invalid', 'The code "{{code}}" has no system, so it has no defined meaning'],
  systemIsValueSet: ['code-invalid', '{{system}} is a value set, not a code system'],
  unknownCodeSystem: ['not-found', 'The code system {{system}} is not known, so its code was not checked'],
  valueSetUnchecked: ['not-found', 'The value set {{valueSet}} is not at hand, so the code was not checked'],

  referenceInvalid: ['value', '"{{reference}}" is not a valid reference'],
  referenceNotFound: ['not-found', '"{{reference}}" is not among the resources sent with it'],
  referenceAmbiguous: ['multiple-matches', '"{{reference}}" matches more than one entry of the Bundle'],
  referenceWrongType: ['structure', 'The reference is to {{type}}; expected {{expected}}'],
  referencePlace: ['structure', 'The target of "{{reference}}" must be {{expected}}'],
  referenceChain: ['too-costly', 'Profiles were not followed beyond a chain of {{limit}} references'],
  containedWithoutId: ['required', 'A contained resource must have an id'],

  fullUrlMissing: [
    'required',
    'The entry needs a fullUrl, as its identity and as the base of its references',
  ],
  fullUrlMismatch: ['invalid', 'The fullUrl "{{fullUrl}}" must end with the type and id of its resource'],
  entryUnreachable: ['invalid', 'The entry is not linked, forward or backward, to the {{type}}'],
  entryRequest: ['invalid', 'The request "{{method}} {{url}}" does not fit the resource of its entry'],
  linkNotAllowed: ['invalid', 'The link "{{relation}}" is repeated, or does not belong in a {{type}} Bundle'],
  searchResultWithoutId: ['invalid', 'A search result must have an id'],
  searchResultType: ['invalid', 'The search result is {{type}}; expected {{expected}}'],
} as const satisfies Record<string, readonly [issueType: string, text: string]>;

export type MessageId = keyof typeof MESSAGES;

export type MessageParams = Record<string, string | number>;

type Placeholders<Text> = Text extends `${string}{{${infer Name}}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

/** Exactly the parameters that a message's text uses. */
export type ParamsOf<Id extends MessageId> = Record<Placeholders<(typeof MESSAGES)[Id][1]>, string | number>;
