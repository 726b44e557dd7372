import { Button, Checkbox, Group, Paper, Text, Title } from '@mantine/core';
import { IconCalendarTime, IconPlus } from '@tabler/icons-react';
import { useLiveQuery } from 'dexie-react-hooks';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf } from '../../../core/calendar';
import { outsideScheme } from '../../../core/care/outside-scheme';
import { isOpen, newTerms, type LineTerms } from '../../../core/care/scheme';
import { useWorkstation } from '../../hooks/workstation-context';
import { EmptyState } from '../../components/controls/EmptyState';
import { productLabel } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { careOf, type StoredCare } from '../../../workstation/queries/care';
import type { PatientTabProps } from '../../components/patient/tab-props';
import { LineDialog } from './LineDialog';
import { LineHistory } from './LineHistory';
import { SchemeGrid } from './SchemeGrid';
import { StopDialog } from './StopDialog';
import type { LineDialogProps } from './use-line-save';

type Opened =
  | { action: 'change' | 'stop'; line: LineDialogProps['line'] }
  | { action: 'history'; stored: StoredCare<'line'> };

export function SchemeTab({ profile, supplies }: PatientTabProps): ReactElement | null {
  const { t } = useTranslation('care');
  const { ledger, country } = useWorkstation();
  const { patient, plans = [] } = profile;
  const all = useLiveQuery(() => careOf(ledger, patient.id, 'line'), [ledger, patient.id]);
  const [opened, setOpened] = useState<Opened | null>(null);
  const [showsPast, setShowsPast] = useState(false);
  if (!all) return null;

  const open = all.filter(({ content }) => isOpen(content, today()));
  const past = all.filter((each) => !open.includes(each));
  const shown = showsPast ? [...open, ...past] : open;
  const scheme = all.map(({ content }) => content);
  const outside = outsideScheme(scheme, supplies, plans, today()).filter(({ inUse }) => inUse);
  const begin = (terms: LineTerms): void =>
    setOpened({ action: 'change', line: { ...terms, id: crypto.randomUUID(), version: 0 } });
  const onClose = (): void => setOpened(null);
  return (
    <>
      <Group>
        <Button
          size="xs"
          leftSection={<IconPlus size={16} />}
          onClick={() => begin(newTerms({ kind: 'text', name: '' }, today()))}
        >
          {t('scheme.add')}
        </Button>
        {past.length > 0 && (
          <Checkbox
            label={t('scheme.showPast', { count: past.length })}
            checked={showsPast}
            onChange={() => setShowsPast(!showsPast)}
          />
        )}
        {!country.care.takes.includes('line') && (
          <Text size="xs" c="dimmed" ml="auto">
            {t('scheme.staysLocal')}
          </Text>
        )}
      </Group>
      <Paper withBorder>
        {shown.length > 0 ? (
          <SchemeGrid
            lines={shown}
            onAction={(action, stored) =>
              setOpened(action === 'history' ? { action, stored } : { action, line: stored.content })
            }
          />
        ) : (
          <EmptyState icon={IconCalendarTime} title={t('scheme.empty')} hint={t('scheme.emptyHint')} />
        )}
      </Paper>
      {outside.length > 0 && (
        <Paper component="section" withBorder p="xs" aria-label={t('scheme.outside')}>
          <Title order={3} size="h6" mb={6}>
            {t('scheme.outside')}
          </Title>
          <Group gap="xs">
            {outside.map(({ supply: { id, product, at, dosage = null } }) => (
              <Button
                key={id}
                size="xs"
                variant="default"
                leftSection={<IconPlus size={14} />}
                aria-label={t('scheme.addThis', { name: productLabel(product) })}
                onClick={() => begin({ ...newTerms({ kind: 'pack', product }, dayOf(at)), dosage })}
              >
                {productLabel(product)}
              </Button>
            ))}
          </Group>
        </Paper>
      )}
      {opened?.action === 'change' && <LineDialog patient={patient} line={opened.line} onClose={onClose} />}
      {opened?.action === 'stop' && <StopDialog patient={patient} line={opened.line} onClose={onClose} />}
      {opened?.action === 'history' && <LineHistory stored={opened.stored} onClose={onClose} />}
    </>
  );
}
