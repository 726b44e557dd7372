export type Errors = Record<'hapi' | 'banco', string[]>;

/** Where we do not follow HAPI. docs/interop.md gives the reason for each. */
const DIFFERENCES: [name: string, by: keyof Errors, error: RegExp][] = [
  ['HAPI throws and gives no verdict', 'hapi', /The validator threw java\.lang\./],
  [
    'a claimed profile that is not known',
    'hapi',
    /has not been checked because it could not be found$|Failed to retrieve profile/,
  ],
  ['a code marked unknown, in a known system', 'hapi', /Unknown code '[^']*#null'/],
  [
    'two AIC, ATC or group codings for one drug',
    'banco',
    /"coding:(AIC|ATC|gruppoEquivalenza)" allows at most 1,/,
  ],
  ['a value of spaces only', 'banco', /: " +" is not a valid \w+$/],
  [
    "a Bundle that claims another type's profile",
    'banco',
    /^Bundle: The profile \S+ is for \w+, not for Bundle$/,
  ],
  ['an empty meta.profile', 'banco', /\.meta\.profile: "profile" is empty/],
];

/** The listed difference that accounts for every error of one validator, if any does. */
export const knownDifference = (errors: Errors): string | undefined =>
  DIFFERENCES.find(
    ([, by, error]) => errors[by].length > 0 && errors[by].every((each) => error.test(each)),
  )?.[0];
