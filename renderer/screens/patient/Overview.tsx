import { SimpleGrid } from '@mantine/core';
import type { ReactElement } from 'react';
import { useWorkstation } from '../../hooks/workstation-context';
import { Allergies } from './Allergies';
import { Details } from './Details';
import { Exemptions } from './Exemptions';
import type { PatientTabProps } from '../../components/patient/tab-props';
import { Plans } from './Plans';
import { SupplyChart } from './SupplyChart';

export function Overview({ profile, supplies }: PatientTabProps): ReactElement {
  const { offers } = useWorkstation().country;
  return (
    <>
      <SimpleGrid cols={3} spacing="sm">
        <Allergies profile={profile} />
        {offers.exemptions && <Exemptions profile={profile} />}
        {offers.plans && <Plans profile={profile} />}
        {offers.patientDetails && <Details patient={profile.patient} />}
      </SimpleGrid>
      <SupplyChart supplies={supplies} plans={profile.plans ?? []} />
    </>
  );
}
