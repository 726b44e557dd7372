import { Alert, Autocomplete, Text } from '@mantine/core';
import { useCallback, useMemo, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { distinctAllergies, type Allergy } from '../../../core/medicines/allergies/allergy';
import { FAMILIES, FAMILY_IDS } from '../../../core/medicines/allergies/families';
import { readAllergies, understand, type Understanding } from '../../../core/medicines/allergies/understand';
import { substanceNames } from '../../../core/medicines/medicine';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import { replaceAllergy } from '../../../core/patient/profile-edits';
import { beginsWordsOf, wordsOf } from '../../../core/text/words';
import { joined } from '../../../core/wording/joined';
import type { CatalogClient } from '../../../workstation/lists/catalog-client';
import { EditDialog } from '../../components/patient/EditDialog';
import { EntryCard, type EntryDialogProps } from '../../components/patient/EntryCard';
import { useAnswer } from '../../hooks/use-answer';
import { useCatalogAnswer } from '../../hooks/use-catalog-answer';
import { useForm } from '../../hooks/use-form';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { useWords } from '../../wording/use-words';

const SEARCHED = 60;
const OFFERED = 6;

const understandAll = (allergies: readonly Allergy[], catalog: CatalogClient): Promise<Understanding[]> =>
  Promise.all(allergies.map((each) => understand(each, catalog.named)));

/** What an entry was understood as, and which of its words were not. */
function useMeaning(): (understanding: Understanding) => string {
  const { t } = useTranslation('patient');
  const { classes } = useWords();
  return ({ substances, families, atcs, unread }) => {
    const known = joined(
      ...families.map((id) =>
        t('allergies.family', { name: classes[id], atc: FAMILIES[id].atcs.join(', ') }),
      ),
      ...atcs.map((atc) => t('allergies.class', { atc })),
      substances.length > 0 && captioned(t('allergies.ingredient'), substanceNames(substances)),
    );
    if (unread.length === 0) return known;
    return joined(
      t('allergies.unread', { words: unread.join(' ') }),
      known && t('allergies.checkedAs', { known }),
    );
  };
}

/** The substances and the brands of the packs that the words begin. */
function useOffers(typed: string): Record<'ingredients' | 'brands', string[]> {
  const { catalog } = useWorkstation();
  const ask = useCallback(
    async () => (typed.length < 2 ? [] : catalog.search(typed, SEARCHED)),
    [catalog, typed],
  );
  const products = useAnswer(ask) ?? [];
  // The search forgives typing mistakes, and would offer an unrelated name.
  const begun = (names: string[]): string[] =>
    [...new Map(names.map((name) => [wordsOf(name).join(), name.trim()])).values()].filter((name) =>
      beginsWordsOf(typed, name),
    );
  const ingredients = begun(products.flatMap(({ ingredient }) => ingredient?.split(/[/+,]/) ?? []));
  const brands = begun(products.map(({ name }) => name)).filter(
    (name) => !ingredients.some((ingredient) => beginsWordsOf(ingredient, name)),
  );
  return { ingredients: ingredients.slice(0, OFFERED), brands: brands.slice(0, OFFERED) };
}

function AllergyDialog({ patient, before, onClose }: EntryDialogProps<Allergy>): ReactElement {
  const { t } = useTranslation('patient');
  const { catalog } = useWorkstation();
  const meaning = useMeaning();
  const classNames = useWords().classes;
  const form = useForm({ name: before?.name ?? '' }, ({ name }) => ({
    name: wordsOf(name).length === 0 && t('allergies.needed'),
  }));
  const typed = form.values.name.trim();
  const read = useCallback(
    async (): Promise<Allergy[]> =>
      before && typed === before.name ? [before] : readAllergies(typed, classNames, catalog.named),
    [typed, before, classNames, catalog],
  );
  const ask = useCallback(async () => understandAll(await read(), catalog), [read, catalog]);
  const understood = useAnswer(ask) ?? [];
  const hasUnread = understood.some(({ unread }) => unread.length > 0);
  const { ingredients, brands } = useOffers(typed);
  const classes = FAMILY_IDS.map((id): string => classNames[id]).filter((name) => beginsWordsOf(typed, name));
  return (
    <EditDialog
      title={t('allergies.one')}
      {...{ patient, form, onClose }}
      edit={{ prepare: async () => replaceAllergy(before, ...(await read())) }}
      removal={before && replaceAllergy(before)}
    >
      {/* Above the box, where its list of suggestions cannot hide it. */}
      <Alert color={hasUnread ? 'yellow' : 'gray'} py="xs" mih={104} role="status">
        {understood.map((each) => (
          <div key={each.name}>
            <b>{each.name}</b> – {meaning(each)}
          </div>
        ))}
        {understood.length === 0 && t('allergies.hint')}
        {hasUnread && <Text size="xs">{t('allergies.unlisted')}</Text>}
      </Alert>
      <Autocomplete
        data-autofocus
        label={t('allergies.field')}
        openOnFocus={!before}
        data={[
          { group: t('allergies.classGroup'), items: classes },
          {
            group: t('allergies.ingredientGroup'),
            items: ingredients.filter((name) => !classes.includes(name)),
          },
          { group: t('allergies.brandGroup'), items: brands.filter((name) => !classes.includes(name)) },
        ].filter(({ items }) => items.length > 0)}
        filter={({ options }) => options}
        {...form.input('name')}
        onChange={(name) => form.set({ name })}
      />
    </EditDialog>
  );
}

export function Allergies({ profile }: { profile: PatientProfile }): ReactElement {
  const { t } = useTranslation('patient');
  const meaning = useMeaning();
  const entries = useMemo(() => distinctAllergies(profile.allergies ?? []), [profile.allergies]);
  const { value: understood } = useCatalogAnswer(
    useWorkstation().catalog,
    useCallback((catalog) => understandAll(entries, catalog), [entries]),
  );
  return (
    <EntryCard
      topic="allergies"
      patient={profile.patient}
      entries={entries}
      dialog={AllergyDialog}
      describe={({ name }) => {
        const understanding = understood?.find((each) => each.name === name);
        const alarm = Boolean(understanding?.unread.length) && t('allergies.byHand');
        return { name, detail: understanding ? meaning(understanding) : '', alarm };
      }}
    />
  );
}
