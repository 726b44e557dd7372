import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  primaryColor: 'teal',
  primaryShade: 9,
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  headings: { fontWeight: '650' },
  components: {
    Badge: { defaultProps: { variant: 'light', tt: 'none', radius: 'sm' } },
    Modal: { defaultProps: { transitionProps: { duration: 0 } } },
  },
});

/** Mantine's own dimmed, placeholder and error colours fall short of WCAG AA's contrast. */
export const accessibleColours: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#565e66',
    '--mantine-color-placeholder': '#6b737b',
    '--mantine-color-error': '#b42318',
    '--mantine-color-teal-light-color': '#065f46',
    '--mantine-color-yellow-light-color': '#713f12',
    '--mantine-color-orange-light-color': '#8a3208',
    '--mantine-color-red-light-color': '#9b1c1c',
    '--mantine-color-blue-light-color': '#14528f',
    '--mantine-color-red-filled': '#c92a2a',
    '--banco-page': '#f3f5f6',
  },
  dark: {
    '--mantine-color-dimmed': '#adb2b8',
    '--mantine-color-placeholder': '#a0a5ab',
    '--mantine-color-error': '#ffa8a8',
    '--banco-page': '#1a1a1a',
  },
});
