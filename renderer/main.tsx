import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import '@mantine/dropzone/styles.css';
import '@mantine/notifications/styles.css';
import './styles.css';
import './wake-database';
import './without-eval';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { CrashGuard } from './app/CrashGuard';
import { startUp } from './app/start-up';
import { connectHost } from './bridge/connect-host';
import { connectMenu } from './bridge/native-menu';
import { startTranslating } from './locales/i18n';
import { accessibleColours, theme } from './theme';

const host = connectHost();
const started = startUp(host);
connectMenu();
void startTranslating().then(() =>
  createRoot(document.getElementById('root') ?? document.body).render(
    <MantineProvider theme={theme} cssVariablesResolver={accessibleColours} defaultColorScheme="auto">
      <Notifications position="top-center" limit={3} />
      <CrashGuard host={host}>
        <App started={started} />
      </CrashGuard>
    </MantineProvider>,
  ),
);
