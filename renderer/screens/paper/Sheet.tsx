import type { ReactElement, ReactNode } from 'react';
import { fullName, type Patient, type Pharmacy } from '../../../core/visit/visit';
import { joined } from '../../../core/wording/joined';
import classes from './paper.module.css';

interface Props {
  title: string;
  when: string;
  pharmacy: Pharmacy;
  patient: Patient | null;
  children: ReactNode;
}

export const Sheet = ({ title, when, pharmacy, patient, children }: Props): ReactElement => (
  <article className={classes.sheet}>
    <header>
      <div>
        <h3>{title}</h3>
        {patient && joined(fullName(patient), patient.id)}
      </div>
      <div className={classes.end}>
        <b>{pharmacy.name}</b>
        <br />
        {when}
      </div>
    </header>
    {children}
  </article>
);
