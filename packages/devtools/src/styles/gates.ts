/** The list of gates. */
export const gates = `
.gate {
  display: grid; grid-template-columns: 78px minmax(0, 1fr) auto; align-items: start; gap: 1px 10px;
  padding: 7px 12px; border-bottom: 1px solid var(--line);
}
.gate:hover, .gate:focus-within { background: var(--raised); }
.gate > .badge { justify-self: start; margin-top: 2px; }
.gate .asked { display: flex; flex-wrap: wrap; align-items: center; gap: 0 6px; min-height: 24px; }
.gate .topic { padding: 0; border: 0; border-radius: 3px; background: none; font-weight: 600; text-align: left; overflow-wrap: anywhere; }
.gate button.topic { min-height: 24px; }
.gate button.topic:hover { color: var(--accent); text-decoration: underline; }
.gate .layer { display: inline-flex; align-items: center; gap: 4px; min-height: 24px; }
.gate .layer .icon { width: 13px; height: 13px; }
.gate .reason, .gate .remedies { grid-column: 2 / -1; }
.gate .reason { color: var(--quiet); overflow-wrap: anywhere; }
.gate .rule { grid-column: 2 / -1; justify-self: start; margin-top: 3px; padding: 1px 6px; border-radius: 4px; background: var(--hover); overflow-wrap: anywhere; }
.gate .warning { display: flex; grid-column: 2 / -1; justify-self: start; gap: 6px; margin-top: 3px; padding: 2px 8px 2px 6px; border-radius: 4px; font-size: 12px; overflow-wrap: anywhere; }
.remedies { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; margin-top: 3px; }
.remedy { min-height: 24px; padding: 0 9px; border: 0; border-radius: 12px; background: var(--accent-soft); color: var(--accent); font-size: 12px; font-weight: 500; }
.remedy.plain { background: none; color: var(--quiet); }
button.remedy:hover { background: var(--accent); color: var(--on-accent); }
@container (width < 560px) {
  .gate { grid-template-columns: 78px minmax(0, 1fr); }
  .gate .reason, .gate .remedies, .gate .rule, .gate .warning, .gate .layer { grid-column: 1 / -1; }
  .gate .layer { grid-row: 3; min-height: 0; }
}
`;
