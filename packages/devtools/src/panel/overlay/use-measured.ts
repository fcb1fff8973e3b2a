import { useLayoutEffect, useState } from 'react';
import { allRoots } from '../../page/shadow-roots.ts';

/** Layout can shift with no event to say so. */
const RECHECK_MS = 400;

/** The result of `measure`, taken again whenever the page may have moved. It must be JSON. */
export function useMeasured<Item>(measure: () => Item[]): Item[] {
  const [items, setItems] = useState<Item[]>([]);
  useLayoutEffect(() => {
    let frame = 0;
    let last = '';
    function update(): void {
      frame = 0;
      const next = measure();
      const text = JSON.stringify(next);
      if (text !== last) setItems(next);
      last = text;
    }
    const schedule = (): void => void (frame ||= requestAnimationFrame(update));
    const timer = setInterval(schedule, RECHECK_MS);
    const stopped = new AbortController();
    const options = { capture: true, signal: stopped.signal };
    // A scroll is not heard outside its shadow root.
    for (const root of allRoots()) root.addEventListener('scroll', schedule, options);
    addEventListener('resize', schedule, options);
    update();
    return () => {
      clearInterval(timer);
      cancelAnimationFrame(frame);
      stopped.abort();
    };
  }, [measure]);
  return items;
}
