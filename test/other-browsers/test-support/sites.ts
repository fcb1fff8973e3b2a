import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAndServe, buildStorybook, serve } from '../../support/site.ts';

/** Runs before a site's own scripts, since classic WebDriver can neither set a clock nor hear errors. */
function prepare() {
  const shift = Date.parse('2026-03-04T10:20:00Z') - Date.now();
  const now = Date.now;
  Date.now = () => now() + shift;
  window.Date = new Proxy(Date, {
    construct: (real, args, target) =>
      Reflect.construct(real, args.length > 0 ? args : [Date.now()], target),
  });

  const note = (error) => void (window.top.errors ??= []).push(String(error));
  addEventListener('error', ({ message }) => note(message));
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  console.error = (...parts) => note(parts.join(' '));
}

function addPreparation(page: string) {
  const html = readFileSync(page, 'utf8');
  writeFileSync(page, html.replace('</title>', `</title><script>(${String(prepare)})()</script>`));
}

export async function serveApp(project: string) {
  const site = await buildAndServe(project, 'development');
  addPreparation(join(site.folder, 'index.html'));
  return site;
}

export async function serveStorybook(configDir: string) {
  const folder = await buildStorybook(configDir);
  for (const page of ['index.html', 'iframe.html']) addPreparation(join(folder, page));
  return serve(folder, { headers: { 'Cache-Control': 'max-age=3600' } });
}
