// The manager talks to a pane as it does to any preview, in the messages of Storybook's channel.
import { isObject } from '@rolecall/core/internal';

const KEY = 'storybook-channel';

/** Storybook's own marks for the two values of a control that JSON cannot carry. */
function mark(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (this[key] instanceof Date) return `_date_${String(value)}`;
  return value === undefined ? '_undefined_' : value;
}

export function send(frame: HTMLIFrameElement | null, type: string, payload: object): void {
  const message = JSON.stringify({ key: KEY, event: { type, args: [payload] } }, mark);
  frame?.contentWindow?.postMessage(message, new URL(frame.src).origin);
}

/** The event in a message. `undefined` for any other message that a story may post. */
export function readEvent(data: unknown): { type: string; args: unknown[] } | undefined {
  try {
    const { key, event } = JSON.parse(data as string) as { key?: string; event?: unknown };
    if (key !== KEY || !isObject(event) || !Array.isArray(event.args)) return undefined;
    return { type: String(event.type), args: event.args };
  } catch {
    return undefined;
  }
}
