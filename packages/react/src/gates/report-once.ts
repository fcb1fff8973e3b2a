const reported = new Set<string>();

/** Tells a developer of a mistake, once however many gates make it. Call it only in development. */
export function reportOnce(problem: string, log = console.error): void {
  if (reported.has(problem)) return;
  reported.add(problem);
  log(`Rolecall: ${problem}`);
}
