import { defineEdition, transcribed } from '../authoring';
import { core } from './core';
import { extensions, fromExtensionsPack, fromR5 } from './extensions';
import { medication } from './medication';
import { terminology } from './terminology';

const GUIDE = 'eHealth Medication';

export const edition = defineEdition(
  'be-1.1.0',
  `${GUIDE} 1.1.0, as built in April 2026, with what it needs of other guides.`,
  [
    ...transcribed('1.1.0', GUIDE, [...medication, ...extensions, ...terminology]),
    ...transcribed('2.1.2', 'eHealth Federal Core', core),
    ...transcribed('5.0.0', 'FHIR', fromR5),
    ...transcribed('5.2.0', 'the FHIR Extensions Pack', fromExtensionsPack),
  ],
);
