import type { validation as italian } from '../it/validation';
import type { Translation } from '../translation';

const SUPPORT = 'Report it to support.';
const RULES = 'Import the complete rules package in Settings.';

export const validation: Translation<typeof italian> = {
  messages: {
    allOk: "Meets the Dossier's rules.",
    tooManyIssues: 'Only the first {{limit}} problems are listed. Fix these and check again.',
    engineFailure: 'The check failed ({{reason}}). Try again; if it happens again, report it to support.',

    fileUnreadable: 'The file cannot be opened. Check that it exists and choose it again. ({{reason}})',
    fileTooLarge: 'The file is over the limit of {{limit}} MB. Split it into smaller parts.',
    fileEmpty: 'The file is empty. Choose another.',
    fileIsXml: 'The file is XML, and Banco reads only JSON. Export it as JSON.',
    fileNotText: 'This is not a JSON file. Choose another.',
    jsonSyntax: 'The file is broken at line {{line}}, column {{column}}. Fix it or export it again.',
    jsonDuplicateKey: '“{{name}}” appears twice (line {{line}}, column {{column}}). Keep only one.',
    tooDeep: 'The data is nested more than {{limit}} levels deep. Ask whoever made it to simplify it.',
    tooManyElements: 'The data has more than {{limit}} values. Split it into smaller parts.',

    notAResource: 'This is not a FHIR record. Check that you chose the right file.',
    unknownResourceType: `“{{type}}” is not a kind of record in FHIR R4. ${SUPPORT}`,
    unknownElement: `The Dossier has no place for “{{name}}”. ${SUPPORT}`,
    wrongJsonType: `“{{name}}” is written in a form that the Dossier cannot read. ${SUPPORT}`,
    emptyElement: 'This is empty. Fill it in or remove it.',
    invalidValue: '“{{value}}” is not written in a valid way. Check it and enter it again.',
    invalidDate: 'There is no such date as {{value}}. Check the day and the month.',
    missingTimeZone: 'The time {{value}} has no time zone. Enter the date and time again.',
    suspectText: 'The text is only spaces, or has invisible characters. Type it again.',
    notAbsolute: `“{{value}}” is not a complete address. ${SUPPORT}`,
    duplicateId: `The internal id “{{id}}” is used twice. ${SUPPORT}`,
    duplicateLabel: `The confidentiality label “{{code}}” is repeated. ${SUPPORT}`,
    narrativeInvalid: `The record's summary has formatting that is not allowed. ${SUPPORT}`,
    attachmentMismatch: 'The attachment is incomplete or altered. Attach it again.',

    required: 'The Dossier requires this. Fill it in.',
    tooFew: 'The Dossier requires at least {{min}}. Add the missing ones.',
    tooMany: 'The Dossier accepts at most {{max}}. Remove the extra ones.',
    prohibited: 'The Dossier does not accept this here. Remove it.',
    wrongType: `The Dossier wants this in another form ({{expected}}). ${SUPPORT}`,
    fixedValue:
      'The Dossier accepts only {{expected}} here. Check the entry, and the edition chosen in Settings.',
    patternValue:
      'The Dossier expects {{expected}} here. Check the entry, and the edition chosen in Settings.',
    tooLong: 'The text has {{length}} characters and the most allowed is {{max}}. Shorten it.',
    tooShort: 'The text has {{length}} characters and the fewest allowed is {{min}}. Complete it.',
    tooManyDecimals: '{{value}} has too many decimals: the most allowed is {{max}}. Round it.',
    tooManyBytes: 'The attachment is over the limit of {{max}} bytes. Use a smaller one.',
    regexMismatch:
      '“{{value}}” is not in the required format. Compare it with the document and enter it again.',
    belowMinimum: '{{value}} is below the minimum of {{limit}}. Correct the value.',
    aboveMaximum: '{{value}} is above the maximum of {{limit}}. Correct the value.',
    notComparable: '{{value}} cannot be compared with the limit of {{limit}}. Check the unit.',
    invariant: "One of the Dossier's rules is not met ({{key}}: {{human}}). Check these details.",
    invariantUnchecked: 'Rule {{key}} could not be checked here. You can go on: the Dossier will check it.',

    sliceClosed: 'The Dossier accepts only these here: {{slices}}. Use one of them or remove the entry.',
    sliceAmbiguous: `The entry counts as several kinds at once ({{slices}}). ${SUPPORT}`,
    sliceOrder: `The entries are not in the order that the Dossier requires. ${SUPPORT}`,
    sliceUnchecked: `The item {{slice}} could not be checked. ${RULES}`,

    unknownProfile: `The rules {{url}} are missing, so they were not checked. ${RULES}`,
    profileUnusable: `The rules {{url}} were checked only in part. ${RULES}`,
    profileWrongType: `The rules {{url}} are for another kind of record. ${SUPPORT}`,
    noProfileMatches: 'The entry fits none of the allowed forms. Fix the other problems shown.',

    unknownExtension: `The additional item {{url}} is not known and was not checked. ${RULES}`,
    extensionUrl: `An additional item has an invalid name ({{url}}). ${SUPPORT}`,
    extensionContext: `The additional item {{url}} is not allowed here. ${SUPPORT}`,
    extensionModifier: `The additional item {{url}} is in the wrong place. ${SUPPORT}`,
    extensionPart: `“{{name}}” is not part of the additional item {{url}}. ${SUPPORT}`,

    codeNotInValueSet: 'The Dossier does not accept the code {{code}}. Choose one from the list.',
    codeOutsideExtensible:
      "The code {{code}} is not on the Dossier's list. If it is the right one, you can go on.",
    codeMissing: 'A code is needed here, not only text. Choose one from the list.',
    codeNotInSystem: 'There is no code “{{code}}”. Check it, or choose one from the list.',
    codeUnlisted: 'This code is from a list that the rules do not give in full. You can go on.',
    codeWithoutSystem: 'Nothing says which list the code “{{code}}” is from. Choose it from the list.',
    systemIsValueSet: `The list that this code is from is named wrongly. ${SUPPORT}`,
    unknownCodeSystem:
      "Banco does not have this code's list and has not checked it. If it is right, you can go on.",
    valueSetUnchecked: `The list {{valueSet}} is missing, so the code was not checked. ${RULES}`,

    referenceInvalid: `The link “{{reference}}” is not valid. ${SUPPORT}`,
    referenceNotFound: `The linked record ({{reference}}) is not among those sent. ${SUPPORT}`,
    referenceAmbiguous: `The link “{{reference}}” leads to more than one record. ${SUPPORT}`,
    referenceWrongType: `The link leads to {{type}} instead of {{expected}}. ${SUPPORT}`,
    referencePlace: `The linked record ({{reference}}) must be sent in another way. ${SUPPORT}`,
    referenceChain: 'Links were followed for only {{limit}} steps. You can go on.',
    containedWithoutId: `An enclosed record has no id. ${SUPPORT}`,

    fullUrlMissing: `One of the records sent has no address of its own. ${SUPPORT}`,
    fullUrlMismatch: `The address {{fullUrl}} does not match its record. ${SUPPORT}`,
    entryUnreachable: `One of the records sent is not linked to the others. ${SUPPORT}`,
    entryRequest: `The operation “{{method}} {{url}}” does not match its record. ${SUPPORT}`,
    linkNotAllowed: `The link “{{relation}}” is repeated or out of place. ${SUPPORT}`,
    searchResultWithoutId: 'A search result has no id. Report it to whoever runs the Dossier.',
    searchResultType:
      'The search returned {{type}} instead of {{expected}}. Report it to whoever runs the Dossier.',
  },
  packErrors: {
    notAPackage: 'This file is not a FHIR package. Choose the .tgz file that the region published.',
    cut: 'The package is incomplete: its download was cut short. Download it again.',
    damaged: 'The package is damaged. Download it again.',
    tooLarge: 'Unpacked, the package is over the limit of {{detail}} MB. Check that it is the right one.',
    wrongFhirVersion: 'The package is for FHIR {{detail}}, and Banco uses FHIR R4. Ask for the R4 version.',
    brokenFile: 'A file in the package cannot be read: {{detail}}. Report it to the publisher.',
    noDefinitions: 'The package holds no rules. Check that it is the right one.',
  },
};
