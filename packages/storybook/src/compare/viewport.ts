import { MINIMAL_VIEWPORTS } from 'storybook/viewport';

/** The size in pixels that Storybook's viewport tool asks for. A side that is left out is free. */
export interface Viewport {
  readonly width?: number | undefined;
  readonly height?: number | undefined;
}

/** What the addon reads of `parameters.viewport`. */
export interface ViewportParameter {
  readonly disable?: boolean;
  readonly options?: Readonly<Record<string, { styles?: { width?: string; height?: string } }>>;
}

/** Reads the global `viewport`: the name of an option, or a size such as `320-568`. */
export function viewportOf(global: unknown, parameter: ViewportParameter = {}): Viewport {
  const { disable, options = MINIMAL_VIEWPORTS } = parameter;
  const { value, isRotated } = (
    typeof global === 'string' ? { value: global } : (global ?? {})
  ) as {
    value?: unknown;
    isRotated?: unknown;
  };
  if (disable || typeof value !== 'string') return {};
  const styles = (options as NonNullable<ViewportParameter['options']>)[value]?.styles;
  const [width, height] = (styles ? [styles.width, styles.height] : value.split('-')).map(pixels);
  return isRotated === true ? { width: height, height: width } : { width, height };
}

function pixels(length: string | undefined): number | undefined {
  const [, amount, unit] = /^([\d.]+)(px|r?em)?$/.exec(length ?? '') ?? [];
  return Number(amount) * (unit?.endsWith('em') ? 16 : 1) || undefined;
}
