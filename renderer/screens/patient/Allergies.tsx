import { Alert, Autocomplete, Text } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { provokes, type Allergy } from '../../../core/medicines/allergy';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import { replaceAllergy } from '../../../core/patient/profile-edits';
import { beginsWordsOf } from '../../../core/text/words';
import { useWorkstation } from '../../hooks/workstation-context';
import { useAnswer } from '../../hooks/use-answer';
import { useForm } from '../../hooks/use-form';
import { COMMON_CLASSES, readAllergies } from '../../../core/medicines/allergy-classes';
import { EditDialog } from '../../components/patient/EditDialog';
import { EntryCard, type EntryDialogProps } from '../../components/patient/EntryCard';
import { useWords } from '../../wording/use-words';

const SEARCHED = 60;
const OFFERED = 8;

function useDetail(): (allergy: Allergy) => string {
  const { t } = useTranslation('patient');
  return (allergy) =>
    allergy.kind === 'class' ? t('allergies.class', { atc: allergy.atc }) : t('allergies.ingredient');
}

function AllergyDialog({ patient, before, onClose }: EntryDialogProps<Allergy>): ReactElement {
  const { t } = useTranslation('patient');
  const { catalog } = useWorkstation();
  const detail = useDetail();
  const classNames = useWords().classes;
  const read = (text: string): Allergy[] =>
    text === before?.name ? [before] : readAllergies(text, classNames);
  const form = useForm({ name: before?.name ?? '' }, ({ name }) => ({
    name: read(name).length === 0 && t('allergies.needed'),
  }));
  const typed = form.values.name.trim();
  const allergies = read(form.values.name);
  const found = useAnswer(
    useCallback(
      async () => ({ typed, products: typed.length < 2 ? [] : await catalog.search(typed, SEARCHED) }),
      [catalog, typed],
    ),
  );
  // The search forgives typing mistakes, and would offer an unrelated ingredient.
  const products = (found?.products ?? []).filter(({ name, ingredient }) =>
    beginsWordsOf(typed, `${name} ${ingredient ?? ''}`),
  );
  const classes: string[] = COMMON_CLASSES.map(({ atc }) => classNames[atc]).filter((name) =>
    beginsWordsOf(typed, name),
  );
  const ingredients = new Set(
    products.flatMap(({ ingredient }) => ingredient?.split(/[/+,]/) ?? []).map((name) => name.trim()),
  );
  const [first] = allergies;
  const unlisted =
    first?.kind === 'ingredient' &&
    found?.typed === typed &&
    !found.products.some((each) => provokes(each, first));
  return (
    <EditDialog
      title={t('allergies.one')}
      {...{ patient, form, onClose }}
      edit={replaceAllergy(before, ...allergies)}
      removal={before && replaceAllergy(before)}
    >
      {/* Above the box, where its list of suggestions cannot hide it. */}
      <Alert color={unlisted ? 'yellow' : 'gray'} py="xs" mih={84} role="status">
        {allergies.map((allergy) => `${allergy.name} (${detail(allergy)})`).join(', ') || t('allergies.hint')}
        {unlisted && <Text size="xs">{t('allergies.unlisted')}</Text>}
      </Alert>
      <Autocomplete
        data-autofocus
        label={t('allergies.field')}
        openOnFocus={!before}
        data={[
          { group: t('allergies.classGroup'), items: classes },
          {
            group: t('allergies.ingredientGroup'),
            items: [...ingredients].filter((name) => name && !classes.includes(name)).slice(0, OFFERED),
          },
        ].filter(({ items }) => items.length > 0)}
        filter={({ options }) => options}
        {...form.input('name')}
        onChange={(name) => form.set({ name })}
      />
    </EditDialog>
  );
}

export function Allergies({ profile }: { profile: PatientProfile }): ReactElement {
  const detail = useDetail();
  return (
    <EntryCard
      topic="allergies"
      patient={profile.patient}
      entries={profile.allergies ?? []}
      dialog={AllergyDialog}
      describe={(allergy) => ({ name: allergy.name, detail: detail(allergy) })}
    />
  );
}
