import { Option, type Command } from 'commander';
import { dayOf, instantOf } from '../../core/calendar';
import { readBelgianScan } from '../../core/countries/belgium/read-scan';
import type { Country } from '../../core/counter/country';
import { COUNTRY_CODES, type CountryCode } from '../../core/country-code';
import { readItalianScan } from '../../core/countries/italy/read-scan';
import type { PackScan, PatientScan, PrescriptionScan, Scan, UnknownReason } from '../../core/scanning/scan';
import { GS, MAX_SCAN_LENGTH } from '../../core/scanning/scan-text';

const READERS: Record<CountryCode, Country['readScan']> = { it: readItalianScan, be: readBelgianScan };

type Reason = UnknownReason | 'ambiguous' | 'partial';

const MESSAGES: Record<Reason, string> = {
  'not-a-code': 'This is not the code of a patient, a prescription or a pack.',
  'too-long': `A scan may have at most ${MAX_SCAN_LENGTH} characters.`,
  'patient-check': "The patient's code fails its check: a character is wrong or missing.",
  'patient-birth-date': "The patient's code holds an impossible birth date.",
  'pack-check': "The pack's national code fails its check digit.",
  'gtin-check': "The pack's GTIN fails its check digit.",
  'bad-expiry': 'The expiry in the DataMatrix is not a date.',
  'bad-datamatrix': 'The DataMatrix is incomplete, or one of its fields is malformed.',
  'keyboard-layout': 'The scanner and the computer seem to use different keyboard layouts.',
  ambiguous: 'The DataMatrix has no separators and can be read in several ways. Write a separator as <GS>.',
  partial: "This is one of the two barcodes of a prescription's number. Give both, the short one first.",
};

const EXAMPLES = `
Examples:
  banco scan TSTPRV80A41Z999I
  banco scan "0500A 4000000017"
  banco scan --country be 80010199679
  banco scan "01080999990000181728033110L2401A<GS>21SN1<GS>716026851016"`;

interface Refusal {
  kind: 'unknown';
  reason: Reason;
  message: string;
  part?: string;
  readings?: PackScan[];
}

type Report = PatientScan | PrescriptionScan | PackScan | Refusal;

const refusal = (reason: Reason): Refusal => ({ kind: 'unknown', reason, message: MESSAGES[reason] });

function reportOf(scan: Scan): Report {
  switch (scan.kind) {
    case 'unknown':
      return refusal(scan.reason);
    case 'ambiguous':
      return { ...refusal('ambiguous'), readings: scan.readings };
    case 'prescription-part':
      return { ...refusal('partial'), part: scan.part };
    default:
      return scan;
  }
}

const describeFields = (scan: Exclude<Report, Refusal>): string =>
  Object.entries(scan)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${name.padEnd(10)} ${String(value)}\n`)
    .join('');

export function registerScanCommand(program: Command): void {
  program
    .command('scan')
    .description('show how a scan is understood')
    .argument('<text>', 'what the scanner sent, in quotes; write a group separator as <GS>')
    .addOption(new Option('--country <code>', 'whose codes to read').choices(COUNTRY_CODES).default('it'))
    .option('--json', 'print JSON')
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('A scan is one text, in quotes if it has spaces. Add --help to see the usage.')
    .action((text: string, options: { country: CountryCode; json?: boolean }) => {
      const today = dayOf(instantOf(new Date()));
      const readIn = (country: CountryCode): Report =>
        reportOf(READERS[country](text.replaceAll('<GS>', GS), today));
      const report = readIn(options.country);
      process.exitCode = report.kind === 'unknown' ? 1 : 0;
      if (options.json) {
        process.stdout.write(`${JSON.stringify(report)}\n`);
      } else if (report.kind === 'unknown') {
        const readings = report.readings?.map(describeFields) ?? [];
        const other = COUNTRY_CODES.find((country) => readIn(country).kind !== 'unknown');
        const hint = other && report.reason === 'not-a-code' ? ` With --country ${other}, it is.` : '';
        process.stderr.write([`${report.message}${hint}\n`, ...readings].join('\n'));
      } else {
        process.stdout.write(describeFields(report));
      }
    });
}
