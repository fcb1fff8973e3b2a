import type { Standing } from '../compare/standing.ts';
import { styled, tones } from './theming.ts';

/** How a pane, or a cell of the overview, stands against the baseline. */
export const StandingBadge = styled.span<{ kind: Standing['kind'] }>(({ theme, kind }) => {
  const { mixed, bad } = tones(theme);
  const tinted = (color: string): object => ({ color, background: `${color}1a`, fontWeight: 700 });
  const muted = { color: theme.textMutedColor };
  const looks = {
    baseline: { color: theme.color.defaultText, borderColor: theme.appBorderColor },
    same: muted,
    content: { ...muted, borderColor: theme.textMutedColor, borderStyle: 'dotted' },
    differs: tinted(mixed),
    noScreen: tinted(bad),
    failed: { ...tinted(bad), borderColor: bad },
  };
  return {
    display: 'inline-block',
    flex: 'none',
    padding: '1px 8px',
    borderWidth: 1,
    borderStyle: 'solid',
    borderColor: 'transparent',
    borderRadius: 10,
    fontSize: 11,
    lineHeight: '16px',
    whiteSpace: 'nowrap',
    ...looks[kind],
  };
});
