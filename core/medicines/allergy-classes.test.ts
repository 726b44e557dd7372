import { expect, test } from 'vitest';
import { verdict } from '../wording/it/verdict';
import { readAllergies } from './allergy-classes';

const read = (typed: string): string[] =>
  readAllergies(typed, verdict.classes).map((each) => (each.kind === 'class' ? each.atc : each.name));

test.each([
  [' Penicillina ', ['J01C']],
  ['Cefalosporine e carbapenemi', ['J01D']],
  ['NSAIDs', ['M01A', 'M02AA', 'N02BA', 'B01AC06']],
  ['c08ca', ['C08CA']],
  ['Penicillamina', ['Penicillamina']],
  ['codeina, macrolidi', ['codeina', 'J01FA']],
  [' ?, ', []],
])('"%s" is read as %j', (typed, expected) => expect(read(typed)).toEqual(expected));
