import { Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { addDays, daysBetween, type CalendarDate } from '../../../core/calendar';
import type { Coverage, Fill, Stretch } from '../../../core/patient/coverage';
import { joined } from '../../../core/wording/joined';
import { productLabel, productName } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { formatDate } from '../../../core/wording/phrasing';
import classes from './supply.module.css';

interface Props {
  coverage: Coverage;
  since: CalendarDate;
  /** How far along the chart a day begins, in hundredths. */
  place(day: CalendarDate): number;
}

function Track({ coverage: { stretches, fills }, since, place }: Props): ReactElement {
  const { t } = useTranslation('patient');
  const shown = fills.filter(({ day }) => day >= since);
  const ofStretch = ({ state, from, to }: Stretch): string =>
    t('supply.stretch', { state: t(`states.${state}`), from: formatDate(from), to: formatDate(to) });
  const ofFill = ({ day, supply: { packs, product, by } }: Fill): string =>
    joined(
      `${t('supply.fill')} ${formatDate(day)}`,
      `${packs} × ${productName(product) || product.code}`,
      by,
    );
  return (
    <div
      className={classes.track}
      role="img"
      aria-label={[...stretches.map(ofStretch), ...shown.map(ofFill)].join('; ')}
    >
      {stretches.map((each) => (
        <i
          key={each.from}
          data-state={each.state}
          title={ofStretch(each)}
          style={{ left: `${place(each.from)}%`, right: `${100 - place(addDays(each.to, 1))}%` }}
        />
      ))}
      <i className={classes.today} style={{ left: `${place(today())}%` }} />
      {shown.map((fill) => (
        <span key={fill.supply.id} title={ofFill(fill)} style={{ left: `${place(fill.day)}%` }} />
      ))}
    </div>
  );
}

const Note = ({ children }: { children: string }): ReactElement => (
  <Text size="xs" c="dimmed">
    {children}
  </Text>
);

export function SupplyRow(props: Props): ReactElement {
  const { t } = useTranslation('patient');
  const { latest, fills, share, refillOn, missing, stretches } = props.coverage;
  const { product } = latest.supply;
  const left = refillOn === null ? 0 : daysBetween(today(), refillOn);
  const once = fills.every(({ day }) => day === latest.day);
  return (
    <Table.Tr data-testid="supply">
      <Table.Th scope="row">
        <Text size="sm" lh={1.3} lineClamp={2} title={productLabel(product)}>
          <b>{productName(product) || product.code}</b> {product.pack}
        </Text>
        <Note>
          {joined(
            latest.perDay !== null && t('perDay', { amount: latest.perDay }),
            latest.fromPlan && t('supply.fromPlan'),
            ...missing.map((what) => t(`missing.${what}`)),
          )}
        </Note>
      </Table.Th>
      <Table.Td>
        <Track {...props} />
      </Table.Td>
      <Table.Td ta="right">
        {share === null ? (
          <Note>{t(once ? 'supply.once' : 'supply.unknown')}</Note>
        ) : (
          <b>{Math.round(share * 100)}%</b>
        )}
        {share !== null && stretches.some(({ state }) => state === 'unknown') && (
          <Note>{t('supply.ofKnown')}</Note>
        )}
      </Table.Td>
      <Table.Td>
        {refillOn && (
          <Text size="sm" fw={600} c={left <= 0 && !once ? 'var(--mantine-color-error)' : undefined}>
            {formatDate(refillOn)}
          </Text>
        )}
        <Note>
          {!refillOn
            ? t('supply.unknown')
            : left > 0
              ? t('supply.left', { count: left })
              : t('supply.ranOut')}
        </Note>
      </Table.Td>
    </Table.Tr>
  );
}
