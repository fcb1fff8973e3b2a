import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import type { Driver } from './driver.ts';

/** WebDriver's codes for the keys that are not characters. */
const KEYS = {
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  End: '\uE010',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** Otherwise WebKit draws through an emulated GPU, which is several times slower. */
const NO_GPU = { WEBKIT_DISABLE_COMPOSITING_MODE: '1', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode, so it gets a screen of its own. Xvfb picks a free number. */
async function startScreen() {
  const screen = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [number] = await once(screen.stdout, 'data');
  return { screen, display: `:${String(number).trim()}` };
}

/** Debian's WebKitGTK, the engine of Safari, over classic WebDriver. */
export async function openWebKit(): Promise<Driver> {
  const { screen, display } = await startScreen();
  const port = await freePort();
  const server = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env: { ...process.env, DISPLAY: display, TZ: 'UTC', ...NO_GPU },
    stdio: 'ignore',
  });

  function stop() {
    server.kill();
    screen.kill();
  }

  async function call(method: string, path: string, body?: object) {
    const url = `http://127.0.0.1:${port}${path}`;
    const signal = AbortSignal.timeout(60_000);
    const response = await fetch(url, {
      method,
      signal,
      ...(body && { body: JSON.stringify(body) }),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  }

  let session: string;
  try {
    await vi.waitFor(() => call('GET', '/status'), 60_000);
    session = `/session/${(await call('POST', '/session', { capabilities: {} })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }

  const perform = (type: 'pointer' | 'key', actions: object[]) =>
    call('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });
  const keys = (type: string, names: string[]) =>
    names.map((name) => ({ type, value: KEYS[name] ?? name }));
  return {
    goto: (url) => call('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      call('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    moveMouse: (x, y) => perform('pointer', [{ type: 'pointerMove', x, y, duration: 0 }]),
    pressMouse: () => perform('pointer', [{ type: 'pointerDown', button: 0 }]),
    releaseMouse: () => perform('pointer', [{ type: 'pointerUp', button: 0 }]),
    press: (...names) =>
      perform('key', [...keys('keyDown', names), ...keys('keyUp', names.toReversed())]),
    screenshot: () => call('GET', `${session}/screenshot`),
    close: () => call('DELETE', session).finally(stop),
  };
}
