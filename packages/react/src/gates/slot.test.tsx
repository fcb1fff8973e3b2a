import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createRef, useState } from 'react';
import { Can, Control } from 'rolecall/react';
import { describe, expect, test, vi } from 'vitest';
import { As, admin, show, therapist } from '../test-support/render.tsx';

const question = { action: 'update', subject: 'Contract' };

describe.each(Object.entries({ Can, Control }))('an allowed %s', (_, Gate) => {
  test('passes props, handlers and its ref on to the child', async () => {
    const calls = [];
    const [outer, inner] = [createRef(), createRef()];
    const view = show(
      admin,
      <Gate
        {...question}
        ref={outer}
        id="outer"
        data-testid="edit"
        className="a"
        style={{ top: 1, left: 1 }}
        onClick={() => calls.push('parent')}
      >
        <button
          type="button"
          ref={inner}
          id="inner"
          className="b"
          style={{ left: 2 }}
          onClick={() => calls.push('child')}
        >
          Edit
        </button>
      </Gate>,
    );
    const button = screen.getByTestId('edit');
    await userEvent.click(button);
    expect([button.id, button.className, button.style.cssText]).toEqual([
      'inner',
      'a b',
      'top: 1px; left: 2px;',
    ]);
    expect([calls, outer.current, inner.current]).toEqual([['child', 'parent'], button, button]);
    view.unmount();
    expect([outer.current, inner.current]).toEqual([null, null]);
  });

  test('attaches refs once, and runs the cleanup of one that has it', () => {
    const calls = [];
    const outer = () => {
      calls.push('attach');
      return () => calls.push('clean up');
    };
    function Anchored() {
      const [, setAnchor] = useState();
      return (
        <Gate {...question} ref={outer}>
          <b ref={setAnchor} />
        </Gate>
      );
    }
    render(
      <As profile={admin}>
        <Anchored />
      </As>,
    ).unmount();
    expect(calls).toEqual(['attach', 'clean up']);
  });
});

test('a fallback does not take over the handlers', async () => {
  const onClick = vi.fn();
  show(
    therapist,
    <Can {...question} onClick={onClick} fallback={<b>No</b>}>
      <b>Yes</b>
    </Can>,
  );
  await userEvent.click(screen.getByText('No'));
  expect(onClick).not.toHaveBeenCalled();
});

test('a denied Control keeps its parent’s ref and tooltip, and none of its actions', async () => {
  const [onClick, onMouseEnter, ref] = [vi.fn(), vi.fn(), createRef()];
  show(
    therapist,
    <Control {...question} {...{ onClick, onMouseEnter, ref }}>
      <button type="button">Edit</button>
    </Control>,
  );
  await userEvent.click(ref.current);
  expect([onClick.mock.calls.length, onMouseEnter.mock.calls.length]).toEqual([0, 1]);
});

test('a label that only ticks a box is not taken for a group that reads its `value`', () => {
  const error = vi.spyOn(console, 'error');
  show(
    admin,
    <Can action="update" subject="Contract" checked>
      <input type="checkbox" value="a" readOnly />
    </Can>,
  );
  expect(error).not.toHaveBeenCalled();
});

test.each([
  [admin, { onClick() {} }, 'text', /was given `onClick`, and needs one element/],
  [admin, { value: 1 }, <input key="tab" type="button" value="b" />, /Move `value` to the gate/],
  [admin, { value: undefined, 'data-value': 'b' }, <li key="option" />, /reads its items as data/],
])(
  'what a gate cannot serve its parent is a development error (%#)',
  (profile, props, child, message) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    show(
      profile,
      <Can {...question} {...props}>
        {child}
      </Can>,
    );
    expect(error.mock.calls).toEqual([[expect.stringMatching(message)]]);
  },
);
