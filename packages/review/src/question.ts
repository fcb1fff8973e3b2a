import type { ActionName, PolicyTypes, Question, QuestionOptions, SubjectName } from 'rolecall';

/** A question that may also ask `manage`, or ask of `all`. */
export type AnyQuestion<T extends PolicyTypes = PolicyTypes> =
  | Question<T>
  | {
      [S in SubjectName<T>]: { readonly action: 'manage'; readonly subject: S } & QuestionOptions<
        T,
        S
      >;
    }[SubjectName<T>]
  | { readonly action: ActionName<T> | 'manage'; readonly subject: 'all' };
