/** Why a whole file is refused. The command line and the English screen share these words. */
export const FILE_PROBLEMS = {
  'too-large': 'The file is larger than the limit of {{value}} MB.',
  empty: 'The file is empty.',
  'old-excel':
    'This is an old Excel file (.xls) or one protected by a password. Save it as .xlsx or CSV, without a password.',
  'other-spreadsheet': 'This spreadsheet is in {{value}} format. Save it as .xlsx or CSV.',
  pdf: 'This is a PDF. Download the CSV version of the list from AIFA.',
  archive:
    'This is a compressed archive (ZIP or gzip) or a document, not a list. Extract the CSV file first.',
  markup: 'This is a web page, XML or JSON, not a list. Download the CSV file from AIFA again.',
  binary: 'This is neither a CSV file nor an Excel workbook (.xlsx).',
  'damaged-workbook': 'The Excel workbook is damaged or incomplete. Save or download it again.',
  'no-header':
    "No header row of one of AIFA's lists was found. Banco reads the Lista di trasparenza, Classe A, Classe H, the shortage list and the pack register. A table of interactions needs the columns substance a, substance b and level.",
  'month-first':
    "The spreadsheet wrote the dates month first, so days and months cannot be told apart. Import AIFA's original file.",
  'single-column':
    "The spreadsheet did not split the list into its columns at the semicolons. Import AIFA's original CSV file.",
  'missing-columns': 'The list lacks these columns: {{value}}.',
  'repeated-column': 'More than one column could be the same thing: {{value}}. Keep only one.',
  'unknown-class':
    'The columns do not tell Classe A from Classe H. Import the original file, or put "Classe A" or "Classe H" in its name.',
  'several-lists': 'More than one sheet holds a list ({{value}}). Save each in a file of its own.',
  'second-header': 'Another list starts at line {{value}}. Save each in a file of its own.',
  'broken-quotes':
    "Quotation marks are unbalanced on many lines, from line {{value}}. Import AIFA's original file.",
  'bad-json': 'The JSON is cut short or malformed, or has other text around it. Export the file again.',
  'no-medications': 'This FHIR file holds no Medication resources.',
  'other-cbip-file': "This file of CBIP's lacks the columns {{value}}. Import MPP.csv.",
  'lost-decimals': "A spreadsheet dropped the prices' decimal point. Import the original file.",
  'other-sam-file':
    'This is another part of SAM ({{value}}). Import the file whose name starts with AMP, or the whole ZIP.',
  'sam-too-large': "SAM's AMP file is larger than its limit of {{value}} MB.",
  'sam-cut-short': "SAM's export is cut short. Download or extract it again.",
  'sam-malformed': "The XML of SAM's export is malformed at line {{value}}. Download it again.",
  'sam-encoding': "SAM's export has bytes that are not text in its encoding. Import the original file.",
  'sam-archive':
    "Banco cannot read this ZIP of SAM's as it is. Extract the XML file whose name starts with AMP, and import that.",
  'sam-damaged-archive': "SAM's ZIP is damaged. Download it again.",
  'sam-no-packs':
    "SAM's export has no pack with a public CNK in force today. Check the computer's date, and that the export is a full one.",
  'no-rows': 'The list has a header and no packs.',
  'all-rejected': 'None of the rows could be read.',
} as const;

/** Why one row is left out. */
export const ROW_PROBLEMS = {
  'unbalanced-quotes': 'A quotation mark is not closed.',
  'too-few-cells': 'The row ends before its last columns.',
  'too-many-cells': 'The row has more cells than the header.',
  'no-code': 'The AIC is missing.',
  'bad-code': '"{{value}}" is not an AIC.',
  'rounded-code': 'A spreadsheet rounded the AIC to "{{value}}", and its digits are lost.',
  'check-digit': 'The AIC {{value}} fails its check digit.',
  'no-cnk': 'The CNK is missing.',
  'bad-cnk': '"{{value}}" is not a CNK, which has seven digits.',
  'bad-gtin': '"{{value}}" is not a GTIN, or fails its check digit.',
  'gtin-left-out': '"{{value}}" is not a GTIN. The pack is kept without it.',
  'rounded-number':
    'A spreadsheet rounded a code to "{{value}}", and its digits are lost. Format the column as text.',
  'bad-strengths': 'The strengths "{{value}}" are not one for each ingredient.',
  'bad-json': 'The line is not JSON.',
  'other-resource': 'The resource is of type "{{value}}", not Medication.',
  'entered-in-error': 'The Medication is marked as entered in error.',
  'no-name': "The medicine's name is missing.",
  'bad-price': '"{{value}}" is not a price.',
  'ambiguous-price': 'The price "{{value}}" is ambiguous: the separator could mark thousands or decimals.',
  'bad-group': '"{{value}}" is not the code of an equivalence group.',
  'bad-atc': '"{{value}}" is not an ATC code.',
  'bad-date': '"{{value}}" is not a date (day/month/year).',
  'bad-entry': 'The entry lacks its substances, or their level or classes.',
  'bad-level':
    '"{{value}}" is not a level: contraindicated, not recommended, precaution or take into account.',
  repeated: 'It repeats line {{value}}, which is kept.',
  conflicting: 'Line {{value}} has the same code and different data, so neither is kept.',
} as const;

export interface RowProblem {
  code: keyof typeof ROW_PROBLEMS;
  value?: string;
}

export interface RejectedRow extends RowProblem {
  /** The physical line on which the row starts, or its row in the sheet. Counts from 1. */
  line: number;
}

export interface FileProblem {
  code: keyof typeof FILE_PROBLEMS;
  value?: string;
  /** With `all-rejected`. */
  rejected?: RejectedRow[];
}
