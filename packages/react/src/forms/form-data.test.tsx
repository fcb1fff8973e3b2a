import { expect, test } from 'vitest';
import { formOf } from '../test-support/orders.tsx';

const box = (name, more = '') => `<input type="checkbox" name="${name}" ${more}>`;
const row = (id, more) => `<input name="items[][id]" value="${id}">${box('items[][done]', more)}`;
const rows = (...ticks) => ticks.map((done, index) => ({ id: index + 1, done }));

test.each([
  [box('rush', 'value="1"'), { rush: false }, {}],
  [box('rush', 'value="1"'), { rush: true }, { rush: false }],
  [box('rush', 'value="yes" checked'), { rush: true }, {}],
  [box('rush', 'value="yes" checked'), { rush: false }, { rush: true }],
  [box('rush', 'value="yes" checked'), { rush: '' }, { rush: 'yes' }],
  [box('tags', 'value="1"'), { tags: ['1'] }, { tags: [] }],
  [box('tags', 'value="1" checked') + box('tags', 'value="2"'), { tags: [] }, { tags: ['1'] }],
  [row(1) + row(2, 'checked'), { items: rows(false, false) }, { items: rows(false, true) }],
  [row(1, 'checked') + row(2), { items: rows(true, false) }, {}],
])('the form %s over %j gives the patch %j', (innerHTML, record, patch) => {
  const element = Object.assign(document.createElement('form'), { innerHTML });
  expect(formOf('owner', { record }).patch(element)).toStrictEqual(patch);
});
