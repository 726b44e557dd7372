import { defineEdition, transcribed } from '../authoring';
import { dispensing } from './dispensing';
import { feed } from './feed';
import { parties } from './parties';
import { prescribing } from './prescribing';
import { terminology } from './terminology';

export const GUIDE = 'HL7 Italia Dossier Farmaceutico';

export const edition = defineEdition(
  'it-0.1.1',
  `${GUIDE} 0.1.1, as its source stood in December 2024.`,
  transcribed('0.1.1', GUIDE, [...dispensing, ...prescribing, ...parties, ...feed, ...terminology]),
);
