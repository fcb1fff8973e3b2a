import { createElement as h, Suspense, use } from 'react';
import { renderToReadableStream } from 'react-dom/server';
import { Can, PermissionProvider } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';
import { expect, test } from 'vitest';

const gate = h(
  'p',
  null,
  h(Can, { action: 'read', subject: 'SessionApproval', fallback: 'no' }, 'yes'),
);

/** Renders the shell now, and the rest when the function that it returns is called. */
async function startAs(group) {
  const data = Promise.withResolvers();
  const late = h(
    Suspense,
    null,
    h(() => use(data.promise)),
  );
  const stream = await renderToReadableStream(
    h(
      PermissionProvider,
      { policy: totalaba, profile: { id: group, group } },
      h('div', null, gate, late),
    ),
  );
  return async () => {
    data.resolve(gate);
    return (await new Response(stream).text()).match(/<p>\w+/g);
  };
}

test('two interleaved server renders each see their own user', async () => {
  const first = await startAs('administrator');
  const second = await startAs('therapist');
  expect([await first(), await second()]).toEqual([
    ['<p>yes', '<p>yes'],
    ['<p>no', '<p>no'],
  ]);
});
