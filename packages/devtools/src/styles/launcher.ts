/** The host, and what shows while the panel is closed. */
export const launcher = `
/* Important rules of a shadow root win over any of the app's. */
:host {
  all: initial !important; display: block !important; position: fixed !important;
  inset: 0 auto auto 0 !important; z-index: 2147483647 !important;
}
:host::backdrop { display: none !important; }
@media print { .theme { display: none; } }

.launcher, .failure {
  position: fixed; display: flex; align-items: center; border: 1px solid var(--edge);
  background: var(--page); box-shadow: 0 2px 4px #0000001a, 0 6px 20px #00000026;
}
.launcher { border-radius: 22px; }
.launcher[data-override] { border-color: #d99a1e; background: var(--warn-soft); }
.launcher[class*=bottom] { bottom: 14px; }
.launcher[class*=top] { top: 14px; }
.launcher[class*=right] { right: 14px; }
.launcher[class*=left] { left: 14px; }
.opener { display: grid; place-items: center; width: 40px; height: 40px; padding: 0; border: 0; border-radius: 50%; background: none; color: var(--accent); }
.opener::after { content: ""; position: absolute; inset: 0; border-radius: 22px; }
.opener:focus-visible { outline: 0; }
.opener:focus-visible::after { outline: 2px solid var(--accent); outline-offset: 3px; }
.opener .icon { width: 22px; height: 22px; stroke-width: 1.3; transition: scale .15s; }
.opener:hover .icon { scale: 1.12; }
[data-override] .opener { color: var(--warn); }
.launcher .override { padding: 0 8px 0 0; }

.who { max-width: min(400px, 45vw); overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.override { display: flex; align-items: center; gap: 8px; min-width: 0; padding: 2px 2px 2px 10px; border-radius: 14px; background: var(--warn-soft); color: var(--warn); }
.override button {
  position: relative; display: flex; flex: none; align-items: center; gap: 4px; height: 24px; padding: 0 9px 0 7px;
  border: 0; border-radius: 12px; background: var(--warn); color: var(--page); font-size: 12px; font-weight: 600;
}
.override button:hover { background: var(--text); }
.override .icon { width: 13px; height: 13px; stroke-width: 1.8; }
.failure { right: 14px; bottom: 14px; flex-direction: column; align-items: start; gap: 8px; max-width: 380px; padding: 12px; border-radius: 8px; }
@media (prefers-reduced-motion) { .opener .icon { transition: none; } }
`;
