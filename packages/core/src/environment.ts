function startsInDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    // A browser with no `process`, and no bundler to replace it.
    return false;
  }
}

/**
 * The mode as it was when Rolecall loaded. Write `mayBeDevelopment && process.env.NODE_ENV !==
 * 'production'` in full: the first half spares Node a slow read, and the second lets bundlers drop
 * the branch.
 */
export const mayBeDevelopment: boolean = /* @__PURE__ */ startsInDevelopment();
