import type { validation as italian } from '../it/validation';
import type { Translation } from '../translation';

const SUPPORT = 'Meld het aan de helpdesk.';
const RULES = 'Importeer het volledige regelpakket in Instellingen.';

export const validation: Translation<typeof italian> = {
  messages: {
    allOk: 'Voldoet aan de dossierregels.',
    tooManyIssues: 'Alleen de eerste {{limit}} problemen worden getoond. Los ze op en controleer opnieuw.',
    engineFailure:
      'De controle is mislukt ({{reason}}). Probeer opnieuw; meld het aan de helpdesk als het nog gebeurt.',
    fileUnreadable: 'Het bestand gaat niet open. Controleer of het bestaat en kies het opnieuw. ({{reason}})',
    fileTooLarge: 'Het bestand is groter dan de limiet van {{limit}} MB. Splits het op.',
    fileEmpty: 'Het bestand is leeg. Kies een ander.',
    fileIsXml: 'Het bestand is XML, en Banco leest alleen JSON. Exporteer het als JSON.',
    fileNotText: 'Dit is geen JSON-bestand. Kies een ander.',
    jsonSyntax:
      'Het bestand bevat een fout op regel {{line}}, kolom {{column}}. Herstel het of exporteer het opnieuw.',
    jsonDuplicateKey: '‘{{name}}’ komt twee keer voor (regel {{line}}, kolom {{column}}). Houd er één over.',
    tooDeep: 'De gegevens zijn meer dan {{limit}} niveaus diep genest. Vraag de maker ze te vereenvoudigen.',
    tooManyElements: 'De gegevens tellen meer dan {{limit}} waarden. Splits ze op.',
    notAResource: 'Dit is geen FHIR-record. Controleer of u het juiste bestand koos.',
    unknownResourceType: `‘{{type}}’ is geen soort record in FHIR R4. ${SUPPORT}`,
    unknownElement: `Het dossier heeft geen plaats voor ‘{{name}}’. ${SUPPORT}`,
    wrongJsonType: `‘{{name}}’ staat in een vorm die het dossier niet kan lezen. ${SUPPORT}`,
    emptyElement: 'Dit is leeg. Vul het in of verwijder het.',
    invalidValue: '‘{{value}}’ is niet geldig geschreven. Controleer het en voer het opnieuw in.',
    invalidDate: 'De datum {{value}} bestaat niet. Controleer dag en maand.',
    missingTimeZone: 'Het tijdstip {{value}} heeft geen tijdzone. Voer datum en uur opnieuw in.',
    suspectText: 'De tekst bestaat alleen uit spaties, of bevat onzichtbare tekens. Typ hem opnieuw.',
    notAbsolute: `‘{{value}}’ is geen volledig adres. ${SUPPORT}`,
    duplicateId: `De interne id ‘{{id}}’ wordt twee keer gebruikt. ${SUPPORT}`,
    duplicateLabel: `Het vertrouwelijkheidslabel ‘{{code}}’ wordt herhaald. ${SUPPORT}`,
    narrativeInvalid: `De samenvatting van het record bevat niet-toegelaten opmaak. ${SUPPORT}`,
    attachmentMismatch: 'De bijlage is onvolledig of gewijzigd. Voeg ze opnieuw toe.',
    required: 'Het dossier vereist dit. Vul het in.',
    tooFew: 'Het dossier vereist er minstens {{min}}. Voeg toe wat ontbreekt.',
    tooMany: 'Het dossier aanvaardt er hoogstens {{max}}. Verwijder de overtollige.',
    prohibited: 'Het dossier aanvaardt dit hier niet. Verwijder het.',
    wrongType: `Het dossier wil dit in een andere vorm ({{expected}}). ${SUPPORT}`,
    fixedValue:
      'Het dossier aanvaardt hier alleen {{expected}}. Controleer de invoer en de editie in Instellingen.',
    patternValue:
      'Het dossier verwacht hier {{expected}}. Controleer de invoer en de editie in Instellingen.',
    tooLong: 'De tekst telt {{length}} tekens en het maximum is {{max}}. Kort hem in.',
    tooShort: 'De tekst telt {{length}} tekens en het minimum is {{min}}. Vul hem aan.',
    tooManyDecimals: '{{value}} heeft te veel decimalen: het maximum is {{max}}. Rond af.',
    tooManyBytes: 'De bijlage is groter dan de limiet van {{max}} bytes. Gebruik een kleinere.',
    regexMismatch:
      '‘{{value}}’ heeft niet het vereiste formaat. Vergelijk met het document en voer het opnieuw in.',
    belowMinimum: '{{value}} ligt onder het minimum van {{limit}}. Corrigeer de waarde.',
    aboveMaximum: '{{value}} ligt boven het maximum van {{limit}}. Corrigeer de waarde.',
    notComparable: '{{value}} is niet te vergelijken met de grens van {{limit}}. Controleer de eenheid.',
    invariant:
      'Aan een regel van het dossier is niet voldaan ({{key}}: {{human}}). Controleer deze gegevens.',
    invariantUnchecked:
      'Regel {{key}} kon hier niet worden gecontroleerd. U kunt verder: het dossier controleert hem.',
    sliceClosed: 'Het dossier aanvaardt hier alleen: {{slices}}. Gebruik er één van of verwijder het item.',
    sliceAmbiguous: `Het item valt onder meerdere soorten tegelijk ({{slices}}). ${SUPPORT}`,
    sliceOrder: `De items staan niet in de volgorde die het dossier vereist. ${SUPPORT}`,
    sliceUnchecked: `Het onderdeel {{slice}} kon niet worden gecontroleerd. ${RULES}`,
    unknownProfile: `De regels {{url}} ontbreken en zijn dus niet gecontroleerd. ${RULES}`,
    profileUnusable: `De regels {{url}} zijn maar deels gecontroleerd. ${RULES}`,
    profileWrongType: `De regels {{url}} gelden voor een ander soort record. ${SUPPORT}`,
    noProfileMatches: 'Het item past in geen enkele toegelaten vorm. Los de andere getoonde problemen op.',
    unknownExtension: `Het extra gegeven {{url}} is onbekend en niet gecontroleerd. ${RULES}`,
    extensionUrl: `Een extra gegeven heeft een ongeldige naam ({{url}}). ${SUPPORT}`,
    extensionContext: `Het extra gegeven {{url}} is hier niet toegelaten. ${SUPPORT}`,
    extensionModifier: `Het extra gegeven {{url}} staat op de verkeerde plaats. ${SUPPORT}`,
    extensionPart: `‘{{name}}’ hoort niet bij het extra gegeven {{url}}. ${SUPPORT}`,
    codeNotInValueSet: 'Het dossier aanvaardt de code {{code}} niet. Kies er een uit de lijst.',
    codeOutsideExtensible:
      'De code {{code}} staat niet in de lijst van het dossier. Is ze juist, dan kunt u verder.',
    codeMissing: 'Hier is een code nodig, niet alleen tekst. Kies er een uit de lijst.',
    codeNotInSystem: 'De code ‘{{code}}’ bestaat niet. Controleer ze, of kies er een uit de lijst.',
    codeUnlisted: 'Deze code komt uit een lijst die de regels niet volledig geven. U kunt verder.',
    codeWithoutSystem: 'Nergens staat uit welke lijst de code ‘{{code}}’ komt. Kies ze uit de lijst.',
    systemIsValueSet: `De lijst van deze code is verkeerd benoemd. ${SUPPORT}`,
    unknownCodeSystem:
      'Banco heeft de lijst van deze code niet en heeft ze niet gecontroleerd. Is ze juist, dan kunt u verder.',
    valueSetUnchecked: `De lijst {{valueSet}} ontbreekt: de code is niet gecontroleerd. ${RULES}`,
    referenceInvalid: `De verwijzing ‘{{reference}}’ is ongeldig. ${SUPPORT}`,
    referenceNotFound: `Het gekoppelde record ({{reference}}) zit niet bij de verzonden records. ${SUPPORT}`,
    referenceAmbiguous: `De verwijzing ‘{{reference}}’ leidt naar meerdere records. ${SUPPORT}`,
    referenceWrongType: `De verwijzing leidt naar {{type}} in plaats van {{expected}}. ${SUPPORT}`,
    referencePlace: `Het gekoppelde record ({{reference}}) moet anders worden verzonden. ${SUPPORT}`,
    referenceChain: 'Verwijzingen zijn maar {{limit}} stappen gevolgd. U kunt verder.',
    containedWithoutId: `Een ingesloten record heeft geen id. ${SUPPORT}`,
    fullUrlMissing: `Een van de verzonden records heeft geen eigen adres. ${SUPPORT}`,
    fullUrlMismatch: `Het adres {{fullUrl}} past niet bij zijn record. ${SUPPORT}`,
    entryUnreachable: `Een van de verzonden records is niet aan de andere gekoppeld. ${SUPPORT}`,
    entryRequest: `De bewerking ‘{{method}} {{url}}’ past niet bij haar record. ${SUPPORT}`,
    linkNotAllowed: `De link ‘{{relation}}’ wordt herhaald of staat verkeerd. ${SUPPORT}`,
    searchResultWithoutId: 'Een zoekresultaat heeft geen id. Meld het aan de beheerder van het dossier.',
    searchResultType:
      'De zoekopdracht gaf {{type}} in plaats van {{expected}}. Meld het aan de beheerder van het dossier.',
  },
  packErrors: {
    notAPackage: 'Dit bestand is geen FHIR-pakket. Kies het .tgz-bestand dat de regio publiceerde.',
    cut: 'Het pakket is onvolledig: de download werd onderbroken. Download het opnieuw.',
    damaged: 'Het pakket is beschadigd. Download het opnieuw.',
    tooLarge:
      'Uitgepakt is het pakket groter dan de limiet van {{detail}} MB. Controleer of het het juiste is.',
    wrongFhirVersion: 'Het pakket is voor FHIR {{detail}}, en Banco gebruikt FHIR R4. Vraag de R4-versie.',
    brokenFile: 'Een bestand in het pakket is onleesbaar: {{detail}}. Meld het aan de uitgever.',
    noDefinitions: 'Het pakket bevat geen regels. Controleer of het het juiste is.',
  },
};
