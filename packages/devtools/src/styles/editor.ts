/** The profile editor. */
export const editor = `
.editor { display: flex; flex-direction: column; gap: 14px; padding: 12px; }
.columns { display: grid; grid-template-columns: repeat(auto-fill, minmax(150px, 1fr)); column-gap: 8px; }
.card { display: flex; flex-direction: column; gap: 12px; padding: 10px; border: 1px solid var(--line); border-radius: 8px; background: var(--page); }
.ticks label { gap: 4px; padding-left: 8px; }
.ticks .icon { width: 13px; height: 13px; stroke-width: 1.8; }
.membership { gap: 4px; padding: 8px 10px 6px; }
.membership > legend { float: left; padding: 0 24px 0 0; font-weight: 400; overflow-wrap: anywhere; }
.membership > legend strong { color: var(--text); font-size: 13px; }
.membership > .button { position: absolute; top: 3px; right: 3px; }
.scope-ids { max-height: 136px; padding: 2px 8px; overflow: auto; border: 1px solid var(--line); border-radius: 6px; }
.field-limit { display: flex; align-items: center; justify-content: space-between; gap: 6px; }
.field-limit code { overflow-wrap: anywhere; }
.field-limit fieldset { flex: none; }
.field-limit .segments label { padding: 0 6px; font-size: 11.5px; }
.field-limit .segments label:not(:first-child):has(:checked) { background: var(--accent); color: var(--on-accent); box-shadow: none; }
.rules { display: grid; gap: 4px; }
.rules li { display: flex; align-items: center; justify-content: space-between; padding-left: 8px; border-radius: 6px; background: var(--raised); font-size: 12px; overflow-wrap: anywhere; }
.fold { border-top: 1px solid var(--line); }
.fold summary { display: flex; align-items: center; gap: 6px; height: 34px; font-weight: 500; list-style: none; }
.fold summary::-webkit-details-marker { display: none; }
.fold summary > .icon { color: var(--quiet); }
.fold[open] summary > .icon { rotate: 90deg; }
.fold > .stack { padding-bottom: 12px; }
.restrictions { display: grid; gap: 6px; font-size: 12px; }
.restrictions li { display: flex; gap: 6px; }
.restrictions .icon { color: var(--quiet); }
`;
