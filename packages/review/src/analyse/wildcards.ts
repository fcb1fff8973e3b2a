import type { Policy } from 'rolecall';
import type { Holding } from './holders.ts';

/** An action on a subject. Either may be a wildcard. */
export interface Topic {
  readonly action: string;
  readonly subject: string;
}

/** Which of `manage` and `all` a question uses. */
export function wildcardsIn({ action, subject }: Topic): string[] {
  return [...(action === 'manage' ? [action] : []), ...(subject === 'all' ? [subject] : [])];
}

/** The declared actions on declared subjects that a question stands for. It needs them all. */
export function topicsOf({ subjects }: Policy, asked: Topic): Topic[] {
  return (asked.subject === 'all' ? Object.keys(subjects) : [asked.subject]).flatMap((subject) =>
    (subjects[subject]?.actions ?? [])
      .filter((action) => asked.action === 'manage' || asked.action === action)
      .map((action) => ({ action, subject })),
  );
}

/** Only the grants that were written with these wildcards. A question with them needs one of those too. */
export function writtenWith(wildcards: readonly string[], holding: Holding): Holding {
  const branches = holding.branches.map((branch) => ({
    ...branch,
    rules: branch.rules.filter(
      (rule) => !rule.denies && wildcards.every((word) => rule.wildcards?.includes(word)),
    ),
  }));
  return { ...holding, branches };
}
