import type {
  CodedDecision,
  DecisionSource,
  FormatReason,
  ReasonCode,
  ReasonParams,
} from '../types/decision.ts';
import { inEnglish } from './english.ts';

/** A decision before it is put into words. Only `granted` allows. */
export interface Finding {
  readonly code: ReasonCode;
  readonly params?: ReasonParams;
  readonly conditional?: boolean;
  /** Default: no layer decided. */
  readonly source?: DecisionSource | undefined;
}

export function decisionOf(finding: Finding, formatReason?: FormatReason): CodedDecision {
  const { code, params = {}, conditional = false, source = { kind: 'none', name: '' } } = finding;
  const decision: CodedDecision = {
    allowed: code === 'granted',
    conditional,
    reason: inEnglish(code, params),
    source: { ...source },
    code,
    params,
  };
  // It is given a copy, so that it can change the words and nothing else.
  const reason = formatReason?.({ ...decision });
  return typeof reason === 'string' ? { ...decision, reason } : decision;
}
