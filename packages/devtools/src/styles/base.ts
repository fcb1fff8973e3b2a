/** Colours, type and controls. Sizes are in pixels, since `rem` belongs to the app. */
export const base = `
:host { all: initial; display: block; }
.theme {
  --page: light-dark(#fff, #16171f);
  --raised: light-dark(#f6f6fa, #1d1f2a);
  --hover: light-dark(#ededf5, #292b3a);
  --line: light-dark(#e1e2eb, #2e3141);
  --edge: light-dark(#c4c6d6, #484c62);
  --text: light-dark(#1b1c28, #e9eaf3);
  --quiet: light-dark(#5a5d72, #a5a8bd);
  --accent: light-dark(#5243d6, #aca4ff);
  --accent-soft: light-dark(#eeecff, #2b2850);
  --on-accent: light-dark(#fff, #16132e);
  --yes: light-dark(#0f6b3b, #6fdca0);
  --yes-soft: light-dark(#e2f6ea, #153226);
  --no: light-dark(#b01f38, #ff9aa8);
  --no-soft: light-dark(#fdebee, #3d1c25);
  --warn: light-dark(#7a4a00, #ffcf7a);
  --warn-soft: light-dark(#fff1d3, #3a2c10);
  color: var(--text);
  font: 13px/1.45 ui-sans-serif, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
  direction: ltr;
}
.theme[data-theme=light] { color-scheme: light; }
.theme[data-theme=dark] { color-scheme: dark; }
.surface { display: flex; flex-direction: column; height: 100%; background: var(--page); }

*, ::before, ::after { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }
p, ul, ol, h2, h3, fieldset { margin: 0; padding: 0; border: 0; min-width: 0; }
ul, ol { list-style: none; }
h2, h3 { font: inherit; font-weight: 600; }
strong { font-weight: 600; }
code, textarea, kbd { font: 12px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
button, input, select { font: inherit; color: inherit; }
button, summary, select, label:has(input) { cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
::placeholder { color: var(--quiet); }

.icon {
  flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor;
  stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round;
}
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.stack { display: flex; flex-direction: column; gap: 6px; min-width: 0; }
.line { display: flex; align-items: center; gap: 6px; }
.note { color: var(--quiet); font-size: 12px; font-weight: 400; }
.problem { padding: 6px 8px; border-radius: 6px; background: var(--no-soft); color: var(--no); font-size: 12px; overflow-wrap: anywhere; }
fieldset { position: relative; }
legend { padding: 0 0 6px; }
legend, .heading { color: var(--quiet); font-size: 12px; font-weight: 600; }

input[type=text], input[type=search], select, textarea {
  width: 100%; min-width: 0; height: 28px; padding: 0 8px; color: inherit;
  border: 1px solid var(--edge); border-radius: 6px; background: var(--page); outline-offset: -1px;
}
select { padding: 0 4px; text-overflow: ellipsis; }
textarea { height: auto; padding: 6px 8px; resize: vertical; white-space: pre; }
textarea[aria-invalid=true] { border-color: var(--no); }
.search { position: relative; display: block; flex: 1 1 140px; max-width: 300px; }
.search .icon { position: absolute; top: 6px; left: 8px; color: var(--quiet); pointer-events: none; }
.search input { padding-left: 29px; }

.button {
  display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 6px;
  height: 28px; padding: 0 10px; border: 1px solid var(--edge); border-radius: 6px;
  background: var(--page); font-weight: 500; white-space: nowrap;
}
.button:hover { background: var(--hover); }
.button.plain { border-color: transparent; background: none; color: var(--quiet); }
.button.plain:hover { background: var(--hover); color: var(--text); }
.button.square { width: 28px; padding: 0; }
.button.primary { border-color: transparent; background: var(--accent); color: var(--on-accent); }
.button[aria-pressed=true] { border-color: var(--accent); background: var(--accent-soft); color: var(--accent); }

.chips, .segments { display: flex; }
:is(.chips, .segments) label { position: relative; display: flex; align-items: center; justify-content: center; font-weight: 500; }
:is(.chips, .segments) input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; appearance: none; border-radius: inherit; cursor: inherit; }
.chips { flex-wrap: wrap; gap: 6px; }
.chips label { min-height: 28px; padding: 2px 11px; border: 1px solid var(--edge); border-radius: 14px; background: var(--page); }
.chips label:hover { background: var(--hover); }
.chips label:has(:checked) { border-color: var(--accent); background: var(--accent); color: var(--on-accent); }
.chips input { outline-offset: 3px; }
.segments { padding: 2px; border-radius: 7px; background: var(--hover); }
.segments label { flex: auto; height: 24px; padding: 0 8px; border-radius: 5px; color: var(--quiet); font-size: 12px; white-space: nowrap; }
.segments label:has(:checked) { background: var(--page); color: var(--text); box-shadow: 0 0 0 1px var(--edge); }
.toggle { display: flex; align-items: center; gap: 8px; min-height: 24px; overflow-wrap: anywhere; }
.toggle input { flex: none; width: 15px; height: 15px; margin: 0; accent-color: var(--accent); }

.badge, .tag { display: inline-flex; align-items: center; gap: 3px; padding: 1px 7px; border-radius: 10px; font-size: 11.5px; white-space: nowrap; }
.badge { font-weight: 600; }
.badge .icon, .tag .icon { width: 12px; height: 12px; stroke-width: 2; }
.tag { border-radius: 4px; padding: 1px 6px; background: var(--hover); color: var(--quiet); }
.yes { background: var(--yes-soft); color: var(--yes); }
.no { background: var(--no-soft); color: var(--no); }
.some { background: var(--warn-soft); color: var(--warn); }

.view { display: flex; flex: 1; flex-direction: column; min-width: 0; min-height: 0; container-type: inline-size; }
.toolbar { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; padding: 8px 12px; border-bottom: 1px solid var(--line); }
.toolbar .end { flex-wrap: wrap; margin-left: auto; }
.scroller { position: relative; flex: 1; min-height: 0; overflow: auto; overscroll-behavior: contain; outline-offset: -2px; }
.empty { display: grid; gap: 4px; max-width: 400px; margin: 0 auto; padding: 40px 16px; text-align: center; }
.empty p { color: var(--quiet); }
.more { display: flex; margin: 12px auto; }

@media (forced-colors: active) {
  :is(.chips, .segments) label:has(:checked), .button[aria-pressed=true] { outline: 2px solid Highlight; }
}
`;
