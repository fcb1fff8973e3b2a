import { userEvent } from '@testing-library/user-event';
import { createElement, useState } from 'react';
import { Can } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { reportOnce } from '../gates/report-once.ts';
import { admin, show, therapist } from '../test-support/render.tsx';

// Each case must be seen to report, and they share one message.
vi.mock('../gates/report-once.ts');

const gate = (child, props) => (
  <Can action="update" subject="Contract" {...props}>
    {child}
  </Can>
);
const Item = () => null;

/** It draws none of what it is given. */
const Closed = (props) => createElement('button', { role: 'combobox', onFocus: props.onFocus });

function DrawsOnFocus({ children }) {
  const [hasFocus, setFocus] = useState(false);
  return (
    <>
      <Closed onFocus={() => setFocus(true)} />
      {hasFocus && children}
    </>
  );
}

test.each([
  ['around an option that is not drawn', Closed, { children: gate(<Item value="b" />) }, 1],
  ['that stands for an option', Closed, { children: [gate('Beta', { value: 'b' })] }, 1],
  ['in the label of an option', Closed, { options: [{ label: gate('Beta') }] }, 1],
  [
    'around an item of a collection',
    Closed,
    { collection: new Set(), children: <p>{gate(<Item item="b" />)}</p> },
    1,
  ],
  [
    'on a page about a collection',
    Closed,
    { collection: {}, children: gate(<Item item="b" />) },
    0,
  ],
  [
    'around a field that is not drawn',
    Closed,
    { children: gate(<Item value="b" onChange={vi.fn()} />) },
    0,
  ],
  ['around other content that is not drawn', Closed, { children: gate(<Item />) }, 0],
  [
    'around an option that is drawn on focus',
    DrawsOnFocus,
    { children: gate(<Item value="b" />) },
    0,
  ],
])('a gate %s is reported or not when its select takes focus', async (_, Select, props, count) => {
  reportOnce.mockClear();
  show(admin, <Select {...props} />);
  await userEvent.tab();
  await new Promise((done) => setTimeout(done));
  expect(reportOnce.mock.calls).toEqual(Array(count).fill([expect.stringContaining('useCan')]));
});

test.each([
  [therapist, 1],
  [admin, 0],
])('a gate that hides the highlighted option is reported (%#)', async (profile, count) => {
  reportOnce.mockClear();
  const list = { role: 'listbox', tabIndex: 0, 'aria-activedescendant': 'b' };
  show(profile, createElement('div', list, gate(<p id="b" />)));
  await userEvent.tab();
  expect(reportOnce.mock.calls).toEqual(Array(count).fill([expect.stringContaining('useCan')]));
});
