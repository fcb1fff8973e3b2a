import { type CSSVariablesResolver, createTheme } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'brand',
  primaryShade: 7,
  colors: {
    brand: [
      '#effaf8',
      '#d7f2ed',
      '#aee4db',
      '#7dd0c4',
      '#4db6a9',
      '#2b9b8f',
      '#17857b',
      '#0f766e',
      '#115e59',
      '#134e4a',
    ],
  },
  black: '#17212b',
  defaultRadius: 'md',
  fontFamily: 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif',
  headings: { fontWeight: '650', sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1rem' } } },
  respectReducedMotion: true,
});

/** Mantine's own quiet text and errors fall short of WCAG's contrast. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-dimmed': '#5a6672',
    '--mantine-color-placeholder': '#68737e',
    '--mantine-color-error': '#c02626',
  },
});
