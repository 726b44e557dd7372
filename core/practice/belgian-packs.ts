import { describedProduct } from '../catalog/described-product';
import type { Product } from '../catalog/product';
import { gtinCheckDigit } from '../scanning/gs1-pack';

// Every CNK, GTIN, group, brand and holder here is invented. GS1 keeps the prefix 952 for examples.

interface Medicine {
  /** In English, French and Dutch. */
  substance: [en: string, fr: string, nl: string];
  strength: string;
  atc: string;
  form: string;
  packSize: string;
  brand: string;
  /** The holders of its generics. */
  generics: string[];
  devices?: string[];
}

const medicine = (
  substance: Medicine['substance'],
  [strength, form, packSize, atc]: [string, string, string, string],
  [brand = '', ...generics]: string[],
): Medicine => ({ substance, strength, form, packSize, atc, brand, generics });

const MEDICINES: Medicine[] = [
  medicine(
    ['Amlodipine', 'Amlodipine', 'Amlodipine'],
    ['5 mg', 'tabl.', '28', 'C08CA01'],
    ['Tensoval', 'Mosa', 'Scaldis', 'Lys'],
  ),
  medicine(
    ['Atorvastatin', 'Atorvastatine', 'Atorvastatine'],
    ['20 mg', 'tabl.', '28', 'C10AA05'],
    ['Lipexa', 'Mosa', 'Scaldis'],
  ),
  medicine(
    ['Bisoprolol', 'Bisoprolol', 'Bisoprolol'],
    ['5 mg', 'tabl.', '30', 'C07AB07'],
    ['Cardexa', 'Mosa', 'Lys'],
  ),
  medicine(['Zolpidem', 'Zolpidem', 'Zolpidem'], ['10 mg', 'tabl.', '30', 'N05CF02'], ['Noctexa', 'Scaldis']),
  medicine(
    ['Metformin', 'Metformine', 'Metformine'],
    ['850 mg', 'tabl.', '100', 'A10BA02'],
    ['Glycoval', 'Mosa', 'Lys'],
  ),
  medicine(
    ['Amoxicillin', 'Amoxicilline', 'Amoxicilline'],
    ['500 mg', 'caps.', '24', 'J01CA04'],
    ['Bactexa', 'Mosa', 'Scaldis'],
  ),
  medicine(
    ['Amitriptyline', 'Amitriptyline', 'Amitriptyline'],
    ['10 mg', 'tabl.', '100', 'N06AA09'],
    ['Serenval'],
  ),
  medicine(
    ['Paracetamol', 'Paracétamol', 'Paracetamol'],
    ['500 mg', 'tabl.', '30', 'N02BE01'],
    ['Dolexa', 'Mosa', 'Lys'],
  ),
  medicine(
    ['Acetylsalicylic acid', 'Acide acétylsalicylique', 'Acetylsalicylzuur'],
    ['80 mg', 'tabl.', '84', 'B01AC06'],
    ['Salival', 'Scaldis'],
  ),
  medicine(
    ['Folic acid', 'Acide folique', 'Foliumzuur'],
    ['4 mg', 'tabl.', '40', 'B03BB01'],
    ['Folexa', 'Lys'],
  ),
  medicine(
    ['Pantoprazole', 'Pantoprazole', 'Pantoprazol'],
    ['20 mg', 'tabl.', '56', 'A02BC02'],
    ['Gastrexa', 'Mosa', 'Scaldis'],
  ),
  {
    ...medicine(
      ['Salbutamol', 'Salbutamol', 'Salbutamol'],
      ['100 µg', 'inhal.', '200', 'R03AC02'],
      ['Respival'],
    ),
    devices: ['Inhalator'],
  },
];

export const sampleGtin = (cnk: string): string =>
  `0952000${cnk.slice(1)}${gtinCheckDigit(`0952000${cnk.slice(1)}`)}`;

/** The catalogue of Belgian practice. A CNK is 99, the medicine's number in three digits, and the pack's in two. */
export const belgianPacks: Product[] = MEDICINES.flatMap(
  ({ substance: [en, fr, nl], strength, brand, generics, ...shared }, number) =>
    [null, ...generics].map((holder, at) => {
      const code = String(9_900_101 + number * 100 + at);
      return describedProduct({
        ...shared,
        code,
        name: holder ? `${en} ${holder}` : brand,
        names: holder ? { en: `${en} ${holder}`, fr: `${fr} ${holder}`, nl: `${nl} ${holder}` } : {},
        holder: holder ?? 'Exempla',
        group: String(99_001 + number),
        groupName: `${en} ${strength}`,
        ingredients: [{ name: en, strength }],
        gtins: [sampleGtin(code)],
      });
    }),
);
