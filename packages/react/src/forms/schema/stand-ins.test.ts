import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { formOf } from '../../test-support/orders.tsx';

// A packer cannot see `margin`, which each of these schemas requires.

/** The patch that would be sent, or the issues. */
async function submit(schema, values, ...options) {
  const form = formOf('packer', ...options);
  const { value, issues } = await form.schema(schema)['~standard'].validate(values);
  return issues ? issues.map(({ path, message }) => ({ path, message })) : form.patch(value);
}

const SSN = /^\d{3}-\d{2}-\d{4}$/;
const CODE = /^(?:CC|XX)-[A-Z]+\d?$/;

const LIBRARIES = {
  zod: {
    order: (margin) => z.object({ title: z.string().trim(), qty: z.coerce.number(), margin }),
    margins: {
      text: z.string().min(1),
      length: z.string().length(9, 'Nine digits.'),
      range: z.number().gt(50).max(60),
      option: z.enum(['thin', 'fat'], 'Pick one.'),
      pattern: z.string().regex(SSN, 'Not valid.'),
      code: z.string().regex(CODE),
      prefix: z.string().startsWith('CC-'),
      tick: z.boolean(),
      date: z.date(),
      day: z.iso.date(),
      email: z.email(),
      uuid: z.uuid(),
      object: z.object({ rate: z.number(), by: z.object({ name: z.string() }) }),
      list: z.array(z.object({ rate: z.number() })).min(1),
    },
  },
  valibot: {
    order: (margin) =>
      v.object({
        title: v.pipe(v.string(), v.trim()),
        qty: v.pipe(v.string(), v.toNumber()),
        margin,
      }),
    margins: {
      length: v.pipe(v.string(), v.length(9, 'Nine digits.')),
      range: v.pipe(v.number(), v.minValue(50), v.maxValue(60)),
      option: v.picklist(['thin', 'fat'], 'Pick one.'),
      pattern: v.pipe(v.string(), v.regex(SSN, 'Not valid.')),
      tick: v.boolean(),
      url: v.pipe(v.string(), v.url()),
      object: v.object({ rate: v.number() }),
    },
  },
  arktype: {
    order: (margin) => type({ title: 'string.trim', qty: 'string.numeric.parse', margin }),
    margins: {
      length: 'string == 9',
      range: '50 < number <= 60',
      option: "'thin' | 'fat'",
      pattern: SSN,
      numeric: 'string.numeric.parse',
      date: 'Date',
      object: { rate: 'number' },
    },
  },
  yup: {
    order: (margin) =>
      yup.object({ title: yup.string().trim(), qty: yup.number(), margin: margin.required() }),
    margins: {
      length: yup.string().length(9),
      range: yup.number().min(50).max(60),
      option: yup.string().oneOf(['thin', 'fat']),
      pattern: yup.string().matches(SSN),
      date: yup.date(),
      object: yup.object({ rate: yup.number().required() }),
    },
  },
};

describe.each(Object.entries(LIBRARIES))('%s', (_name, { order, margins }) => {
  test.each(Object.entries(margins))('converts the rest without a hidden %s', async (_, margin) => {
    const patch = await submit(order(margin), { title: ' Lamp ', qty: '3' });
    expect(patch).toStrictEqual({ title: 'Lamp', qty: 3 });
  });
});

const order = LIBRARIES.zod.order(z.number());

test('no stand-in reaches the output', () => {
  const { value } = formOf('packer').schema(order)['~standard'].validate({ title: 'a', qty: '3' });
  expect(value).toStrictEqual({ title: 'a', qty: 3 });
});

test.each([
  ['at most', ({ qty, margin }) => qty <= margin],
  ['at least', ({ qty, margin }) => qty >= margin],
])('a rule that a value be %s the hidden one does not block', async (_how, holds) => {
  const schema = order.refine(holds, { path: ['qty'] });
  expect(await submit(schema, { title: 'a', qty: '30' })).toEqual({ title: 'a', qty: 30 });
});

test('a default that differs each time is kept', async () => {
  let count = 0;
  const schema = order.extend({ key: z.number().default(() => ++count) });
  expect(await submit(schema, { title: 'a', qty: '3' })).toEqual({
    title: 'a',
    qty: 3,
    key: expect.any(Number),
  });
});

describe.each([
  ['no stand-in passes', order.extend({ margin: z.string().refine((text) => text === 'k9!') })],
  ['a transform throws on one', order.extend({ margin: z.string().transform(JSON.parse) })],
  ['a saved value is made from one', order.transform((all) => ({ ...all, net: all.margin * 2 }))],
])('where %s', (_what, schema) => {
  const record = { title: '1984', qty: 2 };

  test('text is saved as entered, but not in the place of a number', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect([
      await submit(schema, { title: '2001', qty: '2' }, { record }),
      await submit(schema, { title: '1984', qty: '3' }, { record }),
      await submit(schema, { title: 'Lamp', qty: '3' }),
    ]).toEqual([
      { title: '2001' },
      [{ path: ['form'], message: 'You cannot read the margin of Order.' }],
      [{ path: ['form'], message: 'You cannot read the margin of Order.' }],
    ]);
  });
});

test('the developer is told what to do, and that works', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const schema = z.object({
    qty: z.coerce.number(),
    due: z.string().refine((day) => day === 'Mon'),
  });
  await submit(schema, { qty: '3' });
  expect(error.mock.calls).toEqual([[expect.stringMatching(/without due,.*default values/)]]);
  expect(await submit(schema, { qty: '3', due: 'Mon' })).toStrictEqual({ qty: 3 });
});

test.each([
  ['zod', z.object({ qty: z.preprocess((text) => text || undefined, z.number().optional()) })],
  ['yup', yup.object({ qty: yup.number().transform((n) => n || undefined) }).noUnknown()],
])('a value that is cleared stays so, though %s makes it `undefined`', async (_name, schema) => {
  const record = { qty: 2, note: 'Not in the schema' };
  expect(await submit(schema, { qty: '', note: '' }, { record })).toStrictEqual({ qty: null });
});

test('form data is validated as the values that it names', async () => {
  const schema = order.extend({ items: z.array(z.object({ qty: z.coerce.number() })) });
  const data = new URLSearchParams('title=Lamp&qty=3&items[]=&items[0].qty=4');
  expect(await submit(schema, data)).toEqual({ title: 'Lamp', qty: 3, items: [{ qty: 4 }] });
});

describe('no value that is made from a stand-in is saved', () => {
  let count = 0;
  const ssn = order.extend({ margin: z.string().regex(SSN) });
  const capped = order.refine(({ qty, margin }) => qty <= margin);
  const ticked = order.extend({ margin: z.boolean() }).refine(({ margin }) => margin);

  test.each([
    ['a pattern', ssn, ({ margin }) => ({ note: margin.slice(0, 3) })],
    ['a rule that only high ones pass', capped, ({ qty, margin }) => ({ qty: qty * margin })],
    ['a rule that only one passes', ticked, ({ margin }) => ({ note: margin ? 'Yes' : 'No' })],
    ['a fresh id beside it', order, ({ margin }) => ({ net: margin * 2, key: ++count })],
  ])('with %s', async (_what, schema, derive) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const values = { title: 'Lamp', qty: 30 };
    const deriving = schema.transform((all) => ({ ...all, ...derive(all) }));
    expect(await submit(deriving, values)).toStrictEqual({ title: 'Lamp', qty: 30 });
    expect(await submit(schema, { ...values, qty: '30' })).toStrictEqual(values);
  });
});

test('no stand-in is quoted to the user', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const schema = order.extend({ margin: z.string().regex(SSN) }).superRefine((all, context) => {
    if (!all.title.includes(all.margin)) context.addIssue(`The title must have ${all.margin}.`);
  });
  expect(await submit(schema, { title: 'Lamp', qty: 3 })).toEqual({ title: 'Lamp', qty: 3 });
});
