/** The open panel, and what it draws over the page. */
export const panel = `
.panel { position: fixed; display: flex; flex-direction: column; outline: 0; }
.panel::before { content: ""; position: absolute; inset: 0; z-index: -1; background: var(--page); box-shadow: 0 0 0 1px var(--edge), 0 0 24px #00000024; }
.panel.bottom { inset: auto 0 0; }
.panel.right { inset: 0 0 0 auto; }
.resizer { position: absolute; z-index: 3; outline: 0; touch-action: none; user-select: none; }
.bottom > .resizer { inset: -4px 0 auto; height: 7px; cursor: row-resize; }
.right > .resizer { inset: 0 auto 0 -4px; width: 7px; cursor: col-resize; }
.resizer::after { content: ""; position: absolute; inset: 2px; }
.resizer:is(:hover, :active, :focus-visible)::after { background: var(--accent); }

.header { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 14px; padding: 6px 8px 6px 12px; border-bottom: 1px solid var(--line); container-type: inline-size; }
.brand { display: flex; align-items: center; gap: 6px; font-size: 14px; font-weight: 700; letter-spacing: -.01em; }
.brand .icon { width: 20px; height: 20px; color: var(--accent); }
.status { flex: 1; min-width: 0; min-height: 28px; color: var(--quiet); }
.status > .who strong { color: var(--text); }
.status .who { max-width: 640px; }
.status code { display: block; flex: none; max-width: 160px; overflow: hidden; text-overflow: ellipsis; }
.actions { position: relative; gap: 2px; margin-left: auto; }
.toast { position: absolute; top: 34px; left: 40px; z-index: 4; padding: 4px 10px; border-radius: 6px; background: var(--text); color: var(--page); font-size: 12px; white-space: nowrap; }
@container (width < 760px) {
  .status { order: 1; flex-basis: 100%; }
  .actions .button:not(.square) { padding: 0 6px; }
}
@container (width < 430px) {
  .actions .words { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
}
.banner { display: flex; align-items: center; gap: 8px; min-height: 37px; padding: 4px 8px 4px 12px; border-bottom: 1px solid var(--line); }
.banner:not(.no) { background: var(--accent-soft); }
.banner > :is(p, output, label) { flex: 1; min-width: 0; overflow-wrap: anywhere; }

.body { display: flex; flex: 1; min-height: 0; }
.side { display: flex; flex: none; width: 360px; border-right: 1px solid var(--line); background: var(--raised); }
.switcher { position: relative; flex: 1; min-width: 0; overflow: auto; overscroll-behavior: contain; }
.state { padding: 12px 12px 0; }
.tabs, [role=tabpanel] { display: flex; flex: 1; flex-direction: column; min-width: 0; min-height: 0; }
[role=tablist] { display: flex; flex: none; padding: 0 4px; overflow-x: auto; box-shadow: inset 0 -1px var(--line); }
[role=tab] { display: flex; align-items: center; gap: 5px; height: 34px; padding: 0 10px; border: 0; background: none; color: var(--quiet); font-weight: 500; outline-offset: -3px; }
[role=tab]:hover { color: var(--text); }
[role=tab][aria-selected=true] { color: var(--accent); box-shadow: inset 0 -2px var(--accent); }

.matrix { width: 100%; border-spacing: 0; font-size: 12px; }
.matrix :is(th, td) { padding: 5px 8px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
.matrix td { position: relative; min-width: 128px; }
.matrix:not(.detailed) .condition { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.matrix.detailed .badge { display: flex; width: fit-content; }
.detailed .condition { display: block; margin: 1px 0 5px; font-size: 11.5px; }
.matrix th { position: sticky; left: 0; z-index: 1; padding-block: 7px; background: var(--page); font-weight: 600; }
.matrix th::first-letter { text-transform: uppercase; }
.matrix th:first-child { padding-left: 12px; }
.matrix thead th { top: 0; left: auto; z-index: 2; color: var(--quiet); white-space: nowrap; }
.matrix thead th:first-child { left: 0; z-index: 3; }
.matrix .current { background: var(--raised); box-shadow: inset 1px 0 var(--line), inset -1px 0 var(--line); }
.matrix th.current { color: var(--accent); }
.matrix .badge { margin: 1px 0; padding-inline: 5px; border-radius: 4px; font-weight: 500; vertical-align: top; }
.toolbar .badge { border-radius: 4px; font-weight: 500; }
.extra { color: var(--quiet); box-shadow: inset 0 0 0 1px var(--line); }
:is(.matrix, .toolbar) .badge .icon { width: 11px; height: 11px; stroke-width: 1.6; }

.differences { display: grid; gap: 16px; padding: 12px; }
.differences ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 380px), 1fr)); column-gap: 24px; }
.differences li { display: flex; align-items: start; gap: 8px; padding: 3px 0; overflow-wrap: anywhere; }
.differences .badge { padding: 3px; }

.entry { border-bottom: 1px solid var(--line); }
.entry summary, .heading-only { display: flex; align-items: center; gap: 8px; min-height: 34px; padding: 4px 12px; list-style: none; outline-offset: -2px; }
.entry summary::-webkit-details-marker { display: none; }
.entry summary:hover { background: var(--raised); }
.entry [open] summary > .icon { rotate: 90deg; }
.heading-only { padding-left: 36px; }
.entry .note { flex: none; font-variant-numeric: tabular-nums; }
.entry .end { margin-left: auto; }
.flips { display: flex; flex-wrap: wrap; gap: 4px; padding: 0 12px 10px 36px; }
.flips .badge { position: relative; font-weight: 500; white-space: normal; }

/* The colours are fixed, since they are seen against the app and not against the theme. */
.overlay { position: fixed; inset: 0; z-index: -2; overflow: hidden; pointer-events: none; }
.glass { position: absolute; inset: 0; cursor: crosshair; pointer-events: auto; }
.outline, .mark { position: absolute; border-radius: 3px; }
.outline { --ink: #5243d6; outline: 2px solid var(--ink); outline-offset: 1px; background: color-mix(in srgb, var(--ink) 10%, transparent); }
.outline.allowed { --ink: #0f7a43; }
.outline.denied { --ink: #c4203d; }
.mark { --ink: #a21caf; outline: 1.5px dashed var(--ink); }
.flag { position: absolute; left: 0; padding: 0 6px; border-radius: 4px; background: var(--ink); color: #fff; font-size: 11px; font-weight: 600; line-height: 18px; white-space: nowrap; }
.flag.leftward { right: 0; left: auto; }
.outline .flag { bottom: calc(100% + 5px); margin: 0 -3px; }
.outline .flag.inside { top: 0; bottom: auto; margin: 0; }
.mark .flag { top: calc(50% - 9px); margin: 0 4px; border: 1px dashed var(--ink); background: #fdf0ff; color: #86198f; line-height: 16px; }
.mark.frame .flag { top: -9px; margin: 0 6px; }
.mark.flat .flag { top: 0; margin: 0; }
.mark span.flag:empty { top: calc(50% - 5px); width: 10px; height: 10px; margin: 0 -5px; padding: 0; border-radius: 50%; background: var(--ink); }
.mark .pickable { cursor: pointer; pointer-events: auto; }
.mark .pickable:hover { background: var(--ink); color: #fff; }
`;
