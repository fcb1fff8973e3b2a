// Storybook runs this in Node, given `addons: ['rolecall/storybook']`.
import storybook from 'storybook/package.json' with { type: 'json' };
import { versionWarning } from './version.ts';

// As it loads, since on another version the build may fail before any hook of the addon is called.
const warning = versionWarning(storybook.version);
if (warning) console.warn(warning);

/** What the addon reads of Vite's configuration. */
interface ViteConfig {
  optimizeDeps?: { include?: string[]; exclude?: string[] };
  plugins?: unknown[];
}

/** What Rolecall imports. Vite does not look inside an excluded package, and would find them late. */
const IMPORTS = [
  'react',
  'react-dom',
  'react-dom/client',
  'rolecall > @casl/ability',
  'rolecall > @casl/react',
  'rolecall > zustand/vanilla',
  'storybook/internal/core-events',
  'storybook/preview-api',
];

interface Resolver {
  resolve(id: string, importer: string, options: object): Promise<unknown>;
}

/** Vite would give an excluded package the app's bundled @casl/react, even if that is an older major. */
const ownDependencies = {
  name: 'rolecall-own-dependencies',
  enforce: 'pre',
  apply: 'serve',
  resolveId(this: Resolver, id: string, importer: string | undefined, options: object): unknown {
    const nested = `rolecall > ${id}`;
    const isOwn = importer?.includes('/node_modules/rolecall/dist/') && IMPORTS.includes(nested);
    return importer && isOwn ? this.resolve(nested, importer, options) : null;
  },
};

/**
 * Storybook loads an addon's preview file by its path, while Vite's dev server bundles what stories
 * import by name. That would make two copies of Rolecall, and no gate would find the provider.
 */
export function viteFinal<Config extends ViteConfig>(config: Config): Config {
  const { include = [], exclude = [], ...rest } = config.optimizeDeps ?? {};
  return {
    ...config,
    plugins: [...(config.plugins ?? []), ownDependencies],
    optimizeDeps: { ...rest, include: [...include, ...IMPORTS], exclude: [...exclude, 'rolecall'] },
  };
}
