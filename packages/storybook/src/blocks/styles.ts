/** The blocks' styles. `light-dark` follows the colour scheme that `Block` reads off the page. */
export const STYLES = `
.rolecall-block { margin: 8px 0 40px; overflow-x: auto; color: light-dark(#1f2933, #e3e8ee); font: 14px/1.5 system-ui, sans-serif; }
.rolecall-block h2 { margin: 0; font-size: 22px; }
.rolecall-block h3 { margin: 24px 0 8px; font-size: 15px; }
.rolecall-block :is(p, small) { margin: 4px 0; color: light-dark(#52606d, #a9b4c0); }
.rolecall-block :is(ul, ol) { margin: 0; }
.rolecall-block .pills { display: flex; flex-wrap: wrap; gap: 4px; padding: 0; list-style: none; }
.rolecall-block > .pills { margin-top: 12px; }
.rolecall-block [data-access] { padding: 0 7px; border: 1px solid transparent; border-radius: 11px; font-size: 12.5px; white-space: nowrap; }
.rolecall-block [data-access=full] { background: light-dark(#e0f5e9, #163826); color: light-dark(#0f5c34, #9be3b8); }
.rolecall-block [data-access=partial] { background: light-dark(#fff1d0, #40310f); color: light-dark(#6b4400, #f5d48c); }
.rolecall-block [data-access=none] { border: 1px dashed #8793a0; color: light-dark(#52606d, #a9b4c0); }
.rolecall-block sup { margin-left: 2px; line-height: 0; }
.rolecall-block table { width: 100%; margin-top: 16px; border-collapse: collapse; }
.rolecall-block :is(th, td) { padding: 6px 10px 6px 0; border-bottom: 1px solid light-dark(#e4e7eb, #3a4048); text-align: left; vertical-align: top; }
.rolecall-block tbody th { width: 150px; font-weight: 500; }
`;
