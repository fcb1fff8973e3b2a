/**
 * Adds styles to a document or a shadow root, and returns what takes them away. A constructed sheet
 * is not inline style, so a strict Content Security Policy lets it through.
 */
export function adoptStyles(root: Document | ShadowRoot, css: string): () => void {
  // jsdom has none, and draws nothing that would need them.
  if (!root.adoptedStyleSheets) return () => {};
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
