import type { MountedGate } from '@rolecall/react/internal';
import type { Ability, Policy } from 'rolecall';
import { findDenial, type Requirement } from 'rolecall/react';
import { answersTo } from '../compare/answers.ts';
import type { PaneReport } from '../compare/comparison.ts';

/** Storybook keeps its own spinner and error pages in every preview. */
const NOT_THE_STORY = 'script, style, template, noscript, body > .sb-wrapper';

/** What this frame shows, to compare with what another shows. */
export function readPage(
  gates: readonly MountedGate[],
  policy: Policy,
  ability: Ability,
): PaneReport {
  return {
    gates: answersTo(gates, policy, ability),
    texts: withoutGroupNames(textsIn(document.body), policy),
    shape: [count('*'), count(':disabled, [aria-disabled=true], [readonly]')],
    refusal: refusalAmong(gates, ability),
  };
}

function count(selector: string): number {
  return document.body.querySelectorAll(`:is(${selector}):not(${NOT_THE_STORY})`).length;
}

function textsIn(node: Node, texts: string[] = []): string[] {
  if (node instanceof Element && node.matches(NOT_THE_STORY)) return texts;
  const isInput = node instanceof HTMLInputElement || node instanceof HTMLTextAreaElement;
  const text = (isInput ? node.value : node instanceof Text ? node.data : '').trim();
  if (text) texts.push(text);
  if (node instanceof Element && node.shadowRoot) textsIn(node.shadowRoot, texts);
  for (const child of node.childNodes) textsIn(child, texts);
  return texts;
}

/** A reason names the user's group, and so may a header. That alone makes no two screens differ. */
function withoutGroupNames(texts: readonly string[], policy: Policy): string[] {
  const labels = Object.values(policy.groups)
    .map(({ label }) => label)
    .sort((a, b) => b.length - a.length);
  return texts.map((text) => labels.reduce((rest, label) => rest.replaceAll(label, '…'), text));
}

function refusalAmong(gates: readonly MountedGate[], ability: Ability): string | undefined {
  return gates
    .map(({ requirement }) => findDenial(ability, requirement as Requirement | undefined))
    .find(Boolean)?.reason;
}
