import { type CSSProperties, type ReactNode, useCallback, useState } from 'react';
import { createPortal } from 'react-dom';
import { adoptStyles } from '../styles/adopt.ts';
import { base } from '../styles/base.ts';
import { editor } from '../styles/editor.ts';
import { gates } from '../styles/gates.ts';

interface SurfaceProps {
  theme: 'light' | 'dark';
  /** For the element that holds the shadow root. Give it a height, and a list scrolls inside it. */
  style?: CSSProperties | undefined;
  children: ReactNode;
}

/** A shadow root with the styles that `ProfileEditor` and `GateList` need. */
export function Surface({ theme, style, children }: SurfaceProps): ReactNode {
  const [root, setRoot] = useState<ShadowRoot>();
  const attach = useCallback((host: HTMLElement | null) => {
    if (!host || host.shadowRoot) return;
    const shadow = host.attachShadow({ mode: 'open' });
    adoptStyles(shadow, base + editor + gates);
    // From outside, a key seems to be pressed on the host and not in a field, and fires shortcuts.
    for (const type of ['keydown', 'keyup', 'keypress']) {
      shadow.addEventListener(type, (event) => event.stopPropagation());
    }
    setRoot(shadow);
  }, []);
  const content = (
    <div className="theme surface" data-theme={theme}>
      {children}
    </div>
  );
  return (
    <div ref={attach} style={style}>
      {root && createPortal(content, root)}
    </div>
  );
}
