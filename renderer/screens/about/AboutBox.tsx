import { Group, Stack } from '@mantine/core';
import { Fragment, use, useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { version } from '../../../package.json';
import { Context } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { joined } from '../../../core/wording/joined';
import { rulesLabel } from '../../wording/rules-label';
import { useAnswer } from '../../hooks/use-answer';
import icon from '../../icon.svg';
import { chromiumVersion, PAGE_FORMATS } from '../../support/page-facts';
import { SupportContext } from '../../hooks/support-context';
import { SupportReportButton } from './SupportReportButton';

/** It also opens before the store does, and then leaves out what it cannot know. */
export function AboutBox({ onClose }: { onClose(): void }): ReactElement {
  const { t } = useTranslation('about');
  const { host } = use(SupportContext);
  const rules = use(Context)?.settings.rules.current;
  const described = useAnswer(useCallback(async () => host?.describe(), [host]));
  const info = described?.ok ? described.value : null;

  const { commit, electron, node } = info?.release ?? {};
  const runtimes = Object.entries({ Electron: electron, Chromium: chromiumVersion(), Node: node });
  const formats = Object.entries({ ...PAGE_FORMATS, ...info?.release.formats }) as [
    keyof typeof PAGE_FORMATS,
    number,
  ][];
  const rows = [
    ['version', commit ? `${version} (${commit})` : version],
    [
      'shell',
      joined(info && t(`shells.${info.shell}`), ...runtimes.map(([name, its]) => its && `${name} ${its}`)),
    ],
    ['profiles', rules && rulesLabel(rules)],
    ['formats', formats.map(([name, format]) => `${t(`formatNames.${name}`)}\u00a0v${format}`).join(', ')],
    ['folder', info?.dataDir],
    ['licence', t('licenceText')],
    ['credits', t('creditsText')],
  ] as const;

  return (
    <Dialog title={t('title')} size={700} onClose={onClose}>
      <Stack>
        <Group align="start" gap="lg" wrap="nowrap">
          <img src={icon} alt="" width={64} height={64} />
          <dl className="about">
            {rows.map(
              ([name, value]) =>
                value && (
                  <Fragment key={name}>
                    <dt>{t(name)}</dt>
                    <dd>{value}</dd>
                  </Fragment>
                ),
            )}
          </dl>
        </Group>
        <SupportReportButton />
      </Stack>
    </Dialog>
  );
}
