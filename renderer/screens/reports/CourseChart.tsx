import { VisuallyHidden } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Report } from '../../../core/reports/report';
import { formatDate } from '../../../core/wording/phrasing';
import { Card } from './Card';
import classes from './reports.module.css';
import { useFigures } from './use-figures';
import { captioned } from '../../wording/captioned';

const MOST_LABELS = 14;
const MOST_VALUES = 31;

/** Columns to the eye, and a list of figures to a screen reader. */
export function CourseChart({ report }: { report: Report }): ReactElement {
  const { t } = useTranslation('reports');
  const { formatCount } = useFigures();
  const { unit, steps } = report.course;
  const highest = Math.max(1, ...steps.map(([, dispenses]) => dispenses));
  const every = Math.ceil(steps.length / MOST_LABELS);
  const roomForValues = steps.length <= (highest < 1000 ? MOST_VALUES : MOST_LABELS);
  const peak = steps.findIndex(([, dispenses]) => dispenses === highest);
  return (
    <Card title={t(`course.${unit}`)} flex={2}>
      <ol className={classes.columns}>
        {steps.map(([step, dispenses], at) => {
          const name = unit === 'hour' ? `${step}:00` : formatDate(step);
          const told = captioned(name, formatCount(dispenses));
          return (
            <li key={step} title={told}>
              <VisuallyHidden>{told}</VisuallyHidden>
              <div
                aria-hidden
                className={classes.column}
                style={{ height: `${(100 * dispenses) / highest}%` }}
              >
                {dispenses > 0 && (roomForValues || at === peak) && (
                  <span className={classes.value}>{formatCount(dispenses)}</span>
                )}
              </div>
              {at % every === 0 && (
                <span aria-hidden className={classes.step}>
                  {unit === 'day' ? name.slice(0, 5) : name}
                </span>
              )}
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
