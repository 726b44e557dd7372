import { SimpleGrid } from '@mantine/core';
import type { ReactElement } from 'react';
import { Allergies } from './Allergies';
import { Exemptions } from './Exemptions';
import type { PatientTabProps } from './patient-tabs';
import { Plans } from './Plans';
import { SupplyChart } from './SupplyChart';

export const Overview = ({ profile, supplies }: PatientTabProps): ReactElement => (
  <>
    <SimpleGrid cols={3} spacing="sm">
      <Allergies profile={profile} />
      <Exemptions profile={profile} />
      <Plans profile={profile} />
    </SimpleGrid>
    <SupplyChart supplies={supplies} plans={profile.plans ?? []} />
  </>
);
