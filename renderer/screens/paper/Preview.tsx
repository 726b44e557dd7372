import { Portal, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import classes from './paper.module.css';

export const A4 = 'size: A4; margin: 15mm';

/** Shows pages, and makes them all that the printer gets. `page` is the body of their `@page` rule. */
export function Preview({ page, children }: { page: string; children: ReactNode }): ReactElement {
  const { t } = useTranslation('paper');
  return (
    <>
      <section className={classes.preview} aria-label={t('preview')} tabIndex={0}>
        {children || <Text size="sm">{t('nothing')}</Text>}
      </section>
      {children && (
        <Portal reuseTargetNode={false}>
          <div className="printed">
            <style>{`@page { ${page} }`}</style>
            {children}
          </div>
        </Portal>
      )}
    </>
  );
}
