const OLDEST = 9;
const NEWEST = 11;

/** What to tell the user of a Storybook that the addon was not made for. */
export function versionWarning(version: string): string | undefined {
  const major = Number.parseInt(version, 10);
  if (major >= OLDEST && major <= NEWEST) return undefined;
  const advice =
    major < OLDEST
      ? 'Upgrade Storybook, or take "rolecall/storybook" out of your addons.'
      : 'If it fails, look for a newer Rolecall.';
  return `Rolecall's addon works on Storybook ${OLDEST} to ${NEWEST}, and this is ${version}. ${advice}`;
}
