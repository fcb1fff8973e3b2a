// The manager talks to a pane as it does to any preview, in the messages of Storybook's channel.
import { isObject } from '@rolecall/core/internal';
import type { Globals } from '../constants.ts';

const KEY = 'storybook-channel';

/**
 * A preview posts its events to its parent, and the manager would take them for the real canvas's.
 * So each of the addon's own sits inside this empty page, which keeps them.
 */
export const SHELL =
  '<!doctype html><html lang="en" style="height:100%"><title>Pane</title><body style="height:100%;margin:0;overflow:hidden">';
export const FILL = { display: 'block', width: '100%', height: '100%', border: '0' };

/** The accessibility addon checks the real canvas. In a pane nobody would read its results. */
export function withoutAudits(userGlobals: Globals): Globals {
  return 'a11y' in userGlobals ? { a11y: { manual: true } } : {};
}

export interface PaneEvent {
  readonly type: string;
  readonly args: readonly unknown[];
}

/** The message of the error in an event. */
export function messageOf({ args: [error] }: PaneEvent): string {
  const text = isObject(error) ? (error.message ?? error.title) : undefined;
  return typeof text === 'string' && text ? text.split('\n')[0]! : 'It gave no reason.';
}

/** Storybook's own marks for the two values of a control that JSON cannot carry. */
function mark(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (this[key] instanceof Date) return `_date_${String(value)}`;
  return value === undefined ? '_undefined_' : value;
}

export function send(frame: HTMLIFrameElement | null, type: string, payload: unknown): void {
  const message = JSON.stringify({ key: KEY, event: { type, args: [payload] } }, mark);
  frame?.contentWindow?.postMessage(message, new URL(frame.src).origin);
}

/** The event in a message. `undefined` for any other message that a story may post. */
export function readEvent(data: unknown): PaneEvent | undefined {
  try {
    const { key, event } = JSON.parse(data as string) as { key?: string; event?: unknown };
    if (key !== KEY || !isObject(event) || !Array.isArray(event.args)) return undefined;
    return { type: String(event.type), args: event.args };
  } catch {
    return undefined;
  }
}
