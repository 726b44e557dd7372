import { Button, Menu, Text } from '@mantine/core';
import { IconCloudDownload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { DOWNLOADABLE_LISTS, type DownloadableList } from '../../../core/catalog/published';

export function UpdateMenu({ onChoose }: { onChoose(list: DownloadableList): void }): ReactElement {
  const { t } = useTranslation('catalog');
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="default" leftSection={<IconCloudDownload size={18} aria-hidden />}>
          {t('update.action')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{t('update.from')}</Menu.Label>
        {DOWNLOADABLE_LISTS.map((list) => (
          <Menu.Item key={list} onClick={() => onChoose(list)}>
            <Text size="sm" fw={600}>
              {t(`kinds.${list}`)}
            </Text>
            <Text size="xs" c="dimmed">
              {t(`update.${list}`)}
            </Text>
          </Menu.Item>
        ))}
        <Menu.Label>{t('update.classes')}</Menu.Label>
      </Menu.Dropdown>
    </Menu>
  );
}
