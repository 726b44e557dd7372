import { Table, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Tally } from '../../../core/reports/report';
import { AMOUNTS } from '../../../core/reports/report-lines';
import { useWorkstation } from '../../hooks/workstation-context';
import { ShowMore } from '../../components/controls/ShowMore';
import classes from './reports.module.css';
import { useFigures } from './use-figures';

const PAGE = 31;

export interface TallyRow {
  key: string;
  name: string;
  about?: string;
  tally: Tally;
}

/** Each row has a bar for its dispenses. */
export function TallyTable({ heading, rows }: { heading: string; rows: TallyRow[] }): ReactElement {
  const { t } = useTranslation(['reports', 'counter']);
  const { formatCount, formatSum } = useFigures();
  const amounts = useWorkstation().country.offers.charges ? AMOUNTS : [];
  const [shown, setShown] = useState(PAGE);
  const highest = Math.max(1, ...rows.map(({ tally }) => tally.dispenses));
  return (
    <>
      <Table layout="fixed" verticalSpacing={5}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th pl={0}>{heading}</Table.Th>
            {[t('dispenses'), t('packs'), ...amounts.map((kind) => t(`counter:charges.${kind}`))].map(
              (title) => (
                <Table.Th key={title} w={136} ta="right">
                  {title}
                </Table.Th>
              ),
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.slice(0, shown).map(({ key, name, about, tally }) => (
            <Table.Tr key={key}>
              <Table.Th scope="row" pl={0}>
                <Text size="sm" truncate title={about}>
                  {name}{' '}
                  <Text span size="xs" c="dimmed">
                    {about}
                  </Text>
                </Text>
                <div className={classes.bar} style={{ width: `${(100 * tally.dispenses) / highest}%` }} />
              </Table.Th>
              <Table.Td ta="right">{formatCount(tally.dispenses)}</Table.Td>
              <Table.Td ta="right">{formatCount(tally.packs)}</Table.Td>
              {amounts.map((kind) => (
                <Table.Td key={kind} ta="right">
                  {formatSum(tally[kind])}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {rows.length > shown && <ShowMore pt="xs" onClick={() => setShown(shown + 4 * PAGE)} />}
    </>
  );
}
