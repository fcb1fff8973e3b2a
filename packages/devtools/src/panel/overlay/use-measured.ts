import { useLayoutEffect, useState } from 'react';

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
    addEventListener('scroll', schedule, true);
    addEventListener('resize', schedule);
    update();
    return () => {
      clearInterval(timer);
      cancelAnimationFrame(frame);
      removeEventListener('scroll', schedule, true);
      removeEventListener('resize', schedule);
    };
  }, [measure]);
  return items;
}
