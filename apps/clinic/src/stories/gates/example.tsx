import type { Decorator } from '@storybook/react-vite';
import './example.css';

const sources = import.meta.glob<string>('./examples/*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const withExampleStyles: Decorator = (Story) => (
  <div className="example">
    <Story />
  </div>
);

/** What the gates' stories share. The code that they offer to copy is the code that they run. */
export function example(
  file: string,
  description: string,
): { decorators: Decorator[]; parameters: object } {
  const code = sources[`./examples/${file}.tsx`];
  if (!code) throw new Error(`There is no example "${file}".`);
  return {
    decorators: [withExampleStyles],
    parameters: {
      docs: {
        codePanel: true,
        description: { component: description },
        canvas: { sourceState: 'shown' },
        source: { code, language: 'tsx' },
      },
    },
  };
}
