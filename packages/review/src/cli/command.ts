/** The output formats. */
export type Format = 'text' | 'markdown' | 'csv' | 'json';

/** A command line, parsed. */
export interface Arguments {
  readonly positionals: readonly string[];
  readonly format: Format;
  readonly as: readonly string[];
  readonly subject: readonly string[];
  readonly ignore: readonly string[];
  readonly record: string | undefined;
  readonly field: string | undefined;
  readonly 'fail-on': string | undefined;
}

/** What a command prints, and whether it found something that should fail a job. */
export interface Report {
  readonly output: string;
  readonly failed: boolean;
  /** What the output rests on. It goes to standard error, so that JSON and CSV stay clean. */
  readonly caveat?: string | undefined;
}

export interface Command {
  readonly usage: string;
  readonly help: string;
  /** The fewest and the most arguments. */
  readonly positionals: readonly [number, number];
  readonly options: readonly (keyof Arguments)[];
  readonly formats: readonly Format[];
  readonly run: (args: Arguments) => Promise<Report>;
}
