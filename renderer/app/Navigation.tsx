import { ActionIcon, Badge, Button, Group, NavLink, Stack, Text, UnstyledButton } from '@mantine/core';
import {
  IconAlertOctagon,
  IconBarcode,
  IconChartBar,
  IconClockPause,
  IconCloudSearch,
  IconCloudUpload,
  IconInfoCircle,
  IconList,
  IconLock,
  IconPill,
  IconSettings,
  IconUserHeart,
} from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Keycap } from '../components/controls/Keycap';
import icon from '../icon.svg';
import { useAttention } from '../hooks/attention';
import type { Overlay } from '../hooks/use-overlay';
import { digitOf, SCREENS, type Screen } from '../hooks/go-to';
import { useWorkstation } from '../hooks/workstation-context';

const ICONS = {
  counter: IconBarcode,
  owed: IconClockPause,
  patients: IconUserHeart,
  register: IconList,
  dossier: IconCloudSearch,
  outbox: IconCloudUpload,
  recalls: IconAlertOctagon,
  reports: IconChartBar,
  catalog: IconPill,
  settings: IconSettings,
};

const OVERLAYS = [
  { overlay: 'palette', keys: 'Control+K', keycap: 'Ctrl K' },
  { overlay: 'overview', keys: 'F1', keycap: 'F1' },
] as const;

interface Props {
  screen: Screen;
  onChange(screen: Screen): void;
  onOpen(overlay: Overlay): void;
  onLock(): void;
}

export function Navigation({ screen, onChange, onOpen, onLock }: Props): ReactElement {
  const { t } = useTranslation(['app', 'commands', 'care', 'about']);
  const { pharmacy, operator, practice } = useWorkstation();
  const { queued, unread, ...attention } = useAttention();
  const refused = attention.refused + attention.clashes.length;
  return (
    <nav>
      <Group gap="xs" px={8} mb="xs">
        <img src={icon} alt="" width={28} height={28} />
        <Text fw={700} size="lg" flex={1}>
          Banco
        </Text>
        <ActionIcon
          variant="subtle"
          color="gray"
          aria-label={t('about:short')}
          title={t('about:short')}
          onClick={() => onOpen('about')}
        >
          <IconInfoCircle size={18} />
        </ActionIcon>
      </Group>
      {practice && (
        <Badge color="orange" size="lg" fullWidth mb="xs">
          {t('practice.badge')}
        </Badge>
      )}
      {SCREENS.map((each) => {
        const Icon = ICONS[each];
        const waiting = each === 'outbox' && queued + refused > 0;
        const hasNews = each === 'patients' && unread > 0;
        return (
          <NavLink
            key={each}
            component="button"
            px={8}
            py={6}
            bdrs="md"
            label={t(`screens.${each}`)}
            active={each === screen}
            aria-current={each === screen ? 'page' : undefined}
            aria-keyshortcuts={`Alt+${digitOf(each)}`}
            onClick={() => onChange(each)}
            leftSection={<Icon size={18} />}
            styles={{ section: { marginInlineEnd: 0 }, body: { paddingInlineStart: 8 } }}
            rightSection={
              <Group gap={6} wrap="nowrap">
                {hasNews && (
                  <Badge
                    px={6}
                    variant="filled"
                    role="img"
                    aria-label={t('care:messages.unreadCount', { count: unread })}
                    title={t('care:messages.unreadCount', { count: unread })}
                  >
                    {unread}
                  </Badge>
                )}
                {waiting && (
                  <Badge color={refused > 0 ? 'red' : 'yellow'} px={6}>
                    {queued + refused}
                  </Badge>
                )}
                {/* A count and the key together leave no room for the screen's name. */}
                {!waiting && !hasNews && (
                  <Text span fz={10} c="dimmed" aria-hidden>
                    Alt {digitOf(each)}
                  </Text>
                )}
              </Group>
            }
          />
        );
      })}
      <Stack gap={0} mt="auto" mb={6}>
        {OVERLAYS.map(({ overlay, keys, keycap }) => (
          <UnstyledButton
            key={overlay}
            className="choice"
            aria-keyshortcuts={keys}
            onClick={() => onOpen(overlay)}
          >
            <Group justify="space-between" wrap="nowrap" gap={4} fz="xs" c="dimmed">
              {t(`commands:${overlay}`)}
              <Keycap keys={keycap} />
            </Group>
          </UnstyledButton>
        ))}
      </Stack>
      <Stack gap={2} px={8}>
        <Text size="sm" fw={600} truncate>
          {operator.name}
        </Text>
        <Text size="xs" c="dimmed" lineClamp={2}>
          {pharmacy.name}
        </Text>
        {!practice && (
          <Button
            variant="default"
            size="xs"
            mt={6}
            leftSection={<IconLock size={14} />}
            rightSection={<Keycap keys="Alt L" />}
            onClick={onLock}
          >
            {t('lock')}
          </Button>
        )}
      </Stack>
    </nav>
  );
}
