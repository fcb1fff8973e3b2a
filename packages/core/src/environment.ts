function canReadMode(): boolean {
  try {
    return process.env.NODE_ENV !== null;
  } catch {
    return false;
  }
}

/**
 * False in a browser with no `process` and no bundler to replace it, which counts as production.
 * Write `hasMode && process.env.NODE_ENV !== 'production'` in full, so that bundlers drop the branch.
 */
export const hasMode: boolean = /* @__PURE__ */ canReadMode();
