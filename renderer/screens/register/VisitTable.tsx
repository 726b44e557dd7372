import { Anchor, Table, Text } from '@mantine/core';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { versionsOf } from '../../../core/visit/amendment';
import { itemsOf } from '../../../core/visit/edits';
import { fullName, linesOf, type VisitRecord } from '../../../core/visit/visit';
import { captioned } from '../../wording/captioned';
import { joined } from '../../../core/wording/joined';
import { LongTable } from '../../components/controls/LongTable';
import { moveWithArrows } from '../../page/move-with-arrows';
import { prescribedLabel, productLabel } from '../../wording/product-words';
import { useFormat } from '../../wording/use-format';
import type { StoredVisit } from '../../../workstation/queries/visits';
import { VisitDetail } from './VisitDetail';

interface Props<T> {
  visits: T[];
  /** The columns after when, who and what. */
  columns: { title: string; width: number; cell(visit: T, record: VisitRecord): ReactNode }[];
}

const LINES_SHOWN = 3;

/** Visits, each of which opens its detail. */
export function VisitTable<T extends StoredVisit>({ visits, columns }: Props<T>): ReactElement {
  const { t } = useTranslation(['register', 'counter']);
  const { formatInstant } = useFormat();
  const [opened, setOpened] = useState<string | null>(null);
  return (
    <>
      <LongTable
        highlightOnHover
        onKeyDown={moveWithArrows}
        rows={visits}
        keyOf={({ record }) => record.id}
        head={
          <>
            <Table.Th w={152}>{t('columns.when')}</Table.Th>
            <Table.Th w={180}>{t('counter:fields.patient')}</Table.Th>
            <Table.Th>{t('counter:dispensed')}</Table.Th>
            {columns.map(({ title, width }) => (
              <Table.Th key={title} w={width}>
                {title}
              </Table.Th>
            ))}
          </>
        }
      >
        {(visit, place) => {
          const record = versionsOf(visit).at(-1) ?? visit.record;
          const { id, confirmedAt, patient, performer } = record;
          const lines = linesOf(record);
          return (
            <Table.Tr
              {...place}
              onClick={() => setOpened(id)}
              style={{ cursor: 'pointer' }}
              data-testid="visit"
            >
              <Table.Td>
                <Anchor component="button" size="sm" data-choice>
                  {formatInstant(confirmedAt)}
                </Anchor>
                <Text size="xs" c="dimmed" truncate>
                  {performer.name}
                </Text>
              </Table.Td>
              <Table.Td>
                <Text size="sm" fw={600} truncate>
                  {patient ? fullName(patient) || patient.id : t('counter:anonymous')}
                </Text>
                <Text size="xs" c="dimmed">
                  {patient && fullName(patient) && patient.id}
                </Text>
              </Table.Td>
              <Table.Td>
                {lines.slice(0, LINES_SHOWN).map((line) => (
                  <Text key={line.id} size="sm" truncate td={visit.current ? undefined : 'line-through'}>
                    {line.packs} × {productLabel(line.product)}
                  </Text>
                ))}
                <Text size="xs" c="dimmed">
                  {joined(
                    lines.length > LINES_SHOWN && t('moreLines', { count: lines.length - LINES_SHOWN }),
                    lines.some((line) => line.substitution) && t('withSubstitution'),
                    ...itemsOf(record).map(
                      ({ hold, prescribed }) =>
                        hold?.visitId === id &&
                        captioned(t(`counter:hold.kinds.${hold.kind}`), prescribedLabel(prescribed)),
                    ),
                  )}
                </Text>
              </Table.Td>
              {columns.map(({ title, cell }) => (
                <Table.Td key={title}>{cell(visit, record)}</Table.Td>
              ))}
            </Table.Tr>
          );
        }}
      </LongTable>
      {opened && <VisitDetail id={opened} onClose={() => setOpened(null)} />}
    </>
  );
}
