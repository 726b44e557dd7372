import { Badge, Box, Button, Checkbox, CloseButton, Group, Paper, Text, Title } from '@mantine/core';
import { shallowEqual } from '@mantine/hooks';
import { memo, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CalendarDate } from '../../../core/calendar';
import { editPrescription, removePrescription } from '../../../core/visit/edits';
import { field } from '../../../core/visit/field';
import { LOCAL_SCHEME, type Prescription } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { Keycap } from '../../components/controls/Keycap';
import { usePrescriptionName } from '../../wording/use-prescription-name';
import { today } from '../../../workstation/today';
import { formatDate } from '../../../core/wording/phrasing';
import { useFormat } from '../../wording/use-format';
import { DateInput, FieldInput } from './CounterInputs';
import { ExemptionFields } from './ExemptionFields';
import { ItemRows } from './ItemRows';
import { Problems } from './Problems';
import { useCounter } from './use-counter';

interface Props {
  prescription: Prescription;
  /** The slip scanned last, which takes the next pack and the shortcuts. */
  inHand: boolean;
}

type HeadingProps = Props & { lastDay: CalendarDate | null };

const withoutItems = ({ prescription, inHand, lastDay }: HeadingProps): object => ({
  ...prescription,
  items: null,
  inHand,
  lastDay,
});

const isSameButForItems = (a: HeadingProps, b: HeadingProps): boolean =>
  shallowEqual(withoutItems(a), withoutItems(b));

/** The slip's own fields, which a scanned pack leaves as they are. */
const Heading = memo(function Heading({ prescription, inHand, lastDay }: HeadingProps): ReactElement {
  const { t } = useTranslation('counter');
  const { formatInstant } = useFormat();
  const nameOf = usePrescriptionName();
  const { counter, country } = useWorkstation();
  const lookUp = useCounter(({ lookUps }) => lookUps[prescription.id]);
  const profile = useCounter(({ review }) => review?.profile);
  const { id, issuedOn, prescriber, exemption } = prescription;
  const set = (change: Partial<Prescription>): void =>
    counter.edit((visit) => editPrescription(visit, id, (each) => ({ ...each, ...change })));

  const asked = lookUp?.state === 'asking' || lookUp?.state === 'absent' ? lookUp.state : 'unreachable';
  const source = prescription.dossier === 'absent' ? asked : prescription.dossier;
  const isPublic = country.prescriptionIdentifier(prescription) !== null;
  const isDoctors = prescription.dossier === 'prescribed';
  const usualDoctor = prescriber === null ? profile?.prescriber : null;
  const offers = [
    ...(exemption || !isPublic ? [] : (profile?.exemptions ?? [])).map((each) => ({
      label: t('offers.exemption', { code: each.code }),
      change: { exemption: each },
    })),
    ...(usualDoctor
      ? [{ label: t('offers.prescriber', { id: usualDoctor }), change: { prescriber: usualDoctor } }]
      : []),
  ];

  return (
    <Box px="sm" py={8}>
      <Group gap="xs" wrap="nowrap">
        <Title order={2} size="sm">
          {nameOf(prescription)}
        </Title>
        {isPublic && <Badge color={isDoctors ? 'teal' : 'gray'}>{t(`source.${source}`)}</Badge>}
        {!isPublic && prescription.scheme !== LOCAL_SCHEME && (
          <Checkbox
            size="xs"
            label={t('repeatable')}
            checked={prescription.regime === 'repeatable'}
            onChange={(event) => set({ regime: event.currentTarget.checked ? 'repeatable' : 'once' })}
          />
        )}
        {lookUp?.state === 'kept' && (
          <Badge color="yellow">{t('source.kept', { when: formatInstant(lookUp.at) })}</Badge>
        )}
        <Text size="xs" c="dimmed" flex={1}>
          {lastDay && t('validUntil', { date: formatDate(lastDay) })}
        </Text>
        <CloseButton
          aria-label={t('removePrescription')}
          title={t('removePrescription')}
          onClick={() => counter.edit((visit) => removePrescription(visit, id))}
        />
      </Group>
      <Group gap="xs" align="start" display={prescription.regime === 'emergency' ? 'none' : undefined}>
        <DateInput
          at={field(id, 'issuedOn')}
          label={
            <>
              {t('fields.issuedOn')} {inHand && <Keycap keys="F7" />}
            </>
          }
          readOnly={isDoctors && issuedOn !== null}
          variant={isDoctors && issuedOn !== null ? 'filled' : 'default'}
          value={issuedOn}
          onChange={(date) => set({ issuedOn: date })}
        />
        <FieldInput
          at={field(id, 'prescriber')}
          w={156}
          label={t('fields.prescriber')}
          placeholder={t('personId')}
          readOnly={isDoctors}
          variant={isDoctors ? 'filled' : 'default'}
          value={prescriber}
          parse={(text) => country.readPersonId(text, today())}
          format={String}
          unreadableMessage={t('unreadable.personId')}
          onChange={(code) => set({ prescriber: code })}
        />
        {country.offers.terms &&
          (['validFrom', 'validUntil'] as const)
            .filter((name) => !isDoctors || prescription[name])
            .map((name) => (
              <DateInput
                key={name}
                at={field(id, name)}
                label={t(`fields.${name}`)}
                readOnly={isDoctors}
                variant={isDoctors ? 'filled' : 'default'}
                value={prescription[name] ?? null}
                onChange={(date) =>
                  set(name === 'validFrom' ? { validFrom: date ?? undefined } : { validUntil: date })
                }
              />
            ))}
        {isPublic && country.offers.exemptions && (
          <ExemptionFields
            owner={id}
            exemption={exemption}
            inHand={inHand}
            onChange={(next) => set({ exemption: next })}
          />
        )}
      </Group>
      {offers.length > 0 && prescription.regime !== 'emergency' && (
        <Group gap={6} mt={6}>
          <Text size="xs" c="dimmed">
            {t('offers.title')}
          </Text>
          {offers.map(({ label, change }) => (
            <Button key={label} size="compact-xs" h={24} variant="light" onClick={() => set(change)}>
              {label}
            </Button>
          ))}
        </Group>
      )}
      <Problems owner={id} />
    </Box>
  );
}, isSameButForItems);

export const PrescriptionCard = memo(function PrescriptionCard({
  prescription,
  inHand,
}: Props): ReactElement {
  const { t } = useTranslation('counter');
  const nameOf = usePrescriptionName();
  const { country } = useWorkstation();
  const { id, items } = prescription;
  return (
    <Paper withBorder component="section" aria-label={nameOf(prescription)}>
      <Heading prescription={prescription} inHand={inHand} lastDay={country.validUntil(prescription)} />
      {items.map((item) => (
        <ItemRows key={item.id} prescriptionId={id} item={item} />
      ))}
      {items.length === 0 && (
        <Text className="item" size="sm" c="dimmed">
          {t('scanPacks')}
        </Text>
      )}
    </Paper>
  );
});
