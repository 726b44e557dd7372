import { Paper, Stack, Tabs, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { AuditTab } from './AuditTab';
import { BackupsTab } from './BackupsTab';
import { DossierTab } from './DossierTab';
import { GeneralTab } from './GeneralTab';
import { OperatorsTab } from './OperatorsTab';
import { PharmacyTab } from './PharmacyTab';
import { ProfilesTab } from './ProfilesTab';
import { TicketsTab } from './TicketsTab';

const TABS = [
  { name: 'general', Tab: GeneralTab, inPractice: true },
  { name: 'pharmacy', Tab: PharmacyTab, inPractice: true },
  { name: 'tickets', Tab: TicketsTab, inPractice: true },
  { name: 'dossier', Tab: DossierTab, inPractice: false },
  { name: 'profiles', Tab: ProfilesTab, inPractice: true },
  { name: 'operators', Tab: OperatorsTab, inPractice: false },
  { name: 'backups', Tab: BackupsTab, inPractice: false },
  { name: 'audit', Tab: AuditTab, inPractice: true },
] as const;

export function SettingsScreen(): ReactElement {
  const { t } = useTranslation(['settings', 'app']);
  const { operator, practice, country } = useWorkstation();
  const tabs = TABS.filter(
    ({ name, inPractice }) =>
      (name === 'general' || operator.role === 'owner') &&
      (inPractice || !practice) &&
      (name !== 'tickets' || country.offers.charges),
  );
  return (
    <Stack gap="sm">
      <Title order={1} size="h3">
        {t('app:screens.settings')}
      </Title>
      <Paper withBorder>
        <Tabs defaultValue="general" keepMounted={false}>
          <Tabs.List>
            {tabs.map(({ name }) => (
              <Tabs.Tab key={name} value={name}>
                {t(`tabs.${name}`)}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          {tabs.map(({ name, Tab }) => (
            <Tabs.Panel key={name} value={name} p="md">
              <Tab />
            </Tabs.Panel>
          ))}
        </Tabs>
      </Paper>
    </Stack>
  );
}
