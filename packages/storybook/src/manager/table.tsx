import { styled } from './theming.ts';

/** The look that the addon's tables share. */
export const Table = styled.table(({ theme }) => ({
  width: '100%',
  borderCollapse: 'separate',
  borderSpacing: 0,
  fontSize: 13,
  'th, td': {
    padding: '7px 14px',
    borderBottom: `1px solid ${theme.appBorderColor}`,
    textAlign: 'left',
    verticalAlign: 'top',
  },
  'thead th': {
    position: 'sticky',
    top: 0,
    zIndex: 1,
    background: theme.background.app,
    fontWeight: 700,
  },
  'tbody th': { fontWeight: 400 },
  small: { display: 'block', maxWidth: 440, color: theme.textMutedColor, fontSize: 11 },
  ':is(a, button):focus-visible': {
    outline: `2px solid ${theme.color.secondary}`,
    outlineOffset: 2,
  },
}));
