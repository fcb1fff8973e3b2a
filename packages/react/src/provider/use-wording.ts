import { useState } from 'react';
import type { CodedDecision, FormatReason } from 'rolecall';

/** One language, as spoken by any number of functions in turn. */
interface Wording {
  latest: FormatReason;
  /** Calls `latest`, and notes the result in `given`. */
  readonly format: FormatReason;
  /** Each decision so far, as JSON, and its text. Decisions hold no record's values, so they are few. */
  readonly given: Map<string, string | undefined>;
}

/**
 * A `formatReason` that keeps its identity until it would reword a reason that has been given. An
 * inline function then renders nothing, and a change of language renders whatever shows a reason.
 */
export function useWording(formatReason: FormatReason | undefined): FormatReason | undefined {
  const [wording, setWording] = useState(() => formatReason && createWording(formatReason));
  if (formatReason === wording?.latest) return wording?.format;
  if (formatReason && wording && adopt(wording, formatReason)) return wording.format;
  const next = formatReason && createWording(formatReason);
  setWording(next);
  return next?.format;
}

function createWording(first: FormatReason): Wording {
  const wording: Wording = {
    latest: first,
    given: new Map(),
    format(decision) {
      const key = JSON.stringify(decision);
      const text = wording.latest(decision);
      wording.given.set(key, text);
      return text;
    },
  };
  return wording;
}

/** Takes a function over if it agrees with all that was given, so a render may call it. */
function adopt(wording: Wording, formatReason: FormatReason): boolean {
  const agrees = [...wording.given].every(
    ([decision, text]) => formatReason(JSON.parse(decision) as CodedDecision) === text,
  );
  if (agrees) wording.latest = formatReason;
  return agrees;
}
