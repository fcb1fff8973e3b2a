import type { ReactNode } from 'react';
import { Compare } from './compare/compare.tsx';
import { useAddon } from './use-addon.ts';

/**
 * Wraps Storybook's canvas. The compare view lies over it, outside the preview, so that the story's
 * decorators and play function never meet it.
 */
export function Canvas({ storyId, children }: { storyId: string; children: ReactNode }): ReactNode {
  const addon = useAddon();
  const isComparing = addon !== undefined && addon.compared.length > 0;
  return (
    <>
      <div style={{ display: 'contents', visibility: isComparing ? 'hidden' : undefined }}>
        {children}
      </div>
      {isComparing && <Compare {...addon} storyId={storyId} />}
    </>
  );
}
