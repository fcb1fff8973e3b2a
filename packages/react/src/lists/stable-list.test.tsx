import {
  createSortedRowModel,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { act } from '@testing-library/react';
import { useListAccess } from 'rolecall/react';
import { describe, expect, test } from 'vitest';
import { hookIn } from '../test-support/orders.tsx';

const COLUMNS = ['title', 'due'].map((field) => ({
  field,
  id: field,
  accessorFn: (row) => row.values[field],
}));
const twoOrders = () => [
  { id: 1, title: 'Desk', due: new Date(0), closed: false },
  { id: 2, title: 'Lamp', due: new Date(0), closed: true },
];
const idsOf = (rows) => rows.map((row) => row.values.id);

describe('identity', () => {
  test('the list, and all that it gives, stay the same, even for a new array of the same records', () => {
    const records = twoOrders();
    const { result, rerender } = hookIn('packer', () => {
      const list = useListAccess('Order', [...records]);
      const [row] = list.rows;
      return [
        list,
        list.rows,
        row.values,
        row.explain('update'),
        list.columns(COLUMNS),
        list.bulk('delete', list.rows),
      ];
    });
    const first = result.current;
    rerender();
    expect(result.current.map((part, index) => part === first[index])).toEqual(Array(6).fill(true));
  });

  test('so do no rows', () => {
    const { result, rerender } = hookIn('owner', () => useListAccess('Order', undefined).rows);
    const first = result.current;
    rerender();
    expect(result.current).toBe(first);
  });

  test.each([
    ['its values', { title: 'Shelf' }, (row) => row.values.title, ['Desk', 'Shelf']],
    ['an answer', { closed: true }, (row) => row.can('update'), [true, false]],
  ])('a record changed in place renews its row alone: %s', (_what, change, read, expected) => {
    const records = twoOrders();
    const { result, rerender } = hookIn('keeper', () => useListAccess('Order', records).rows);
    const [first, second] = result.current;
    const before = read(first);
    Object.assign(records[0], change);
    rerender();
    expect([before, read(result.current[0])]).toEqual(expected);
    expect([result.current[0] === first, result.current[1] === second]).toEqual([false, true]);
  });

  test.each([
    ['plain data', (data) => data],
    ['an instance', (data) => Object.assign(new (class Order {})(), data)],
  ])('a change deep in %s, under a hidden column, renews the row', (_what, make) => {
    const record = make({ id: 1, items: [{ qty: 1, price: 5 }] });
    const { result, rerender } = hookIn(
      'packer',
      () => useListAccess('Order', [record]).rows[0].values,
    );
    const first = result.current;
    rerender();
    expect(result.current).toBe(first);
    record.items[0].qty = 2;
    rerender();
    expect(result.current.items).toEqual([{ qty: 2 }]);
  });

  test('a record pushed onto the same array gets a row', () => {
    const records = twoOrders();
    const { result, rerender } = hookIn('owner', () => useListAccess('Order', records).rows);
    records.push({ id: 3 });
    rerender();
    expect(idsOf(result.current)).toEqual([1, 2, 3]);
  });

  test('TanStack Table settles, sorts, and follows the profile', async () => {
    const features = tableFeatures({
      rowSortingFeature,
      rowSelectionFeature,
      sortedRowModel: createSortedRowModel(),
    });
    const records = twoOrders();
    const models = new Set();
    const { result, become } = hookIn('owner', () => {
      const list = useListAccess('Order', records);
      const table = useTable({ features, data: list.rows, columns: list.columns(COLUMNS) });
      models.add(table.getCoreRowModel());
      return table;
    });
    await act(async () => result.current.setSorting([{ id: 'title', desc: true }]));
    expect(idsOf(result.current.getRowModel().rows.map((row) => row.original))).toEqual([2, 1]);
    expect(models.size).toBe(1);

    await act(async () => become('packer'));
    expect([result.current.getAllColumns().map(({ id }) => id), models.size]).toEqual([
      ['title'],
      2,
    ]);
  });
});

describe('a bulk action', () => {
  const outcomeOf = ({ allowed, denied }) => [idsOf(allowed), idsOf(denied.map(({ row }) => row))];

  test('says which rows may, which may not, and why', () => {
    const records = twoOrders();
    const list = hookIn('clerk', () => useListAccess('Order', records)).result.current;
    const deleting = list.bulk('delete', list.rows);
    expect(outcomeOf(deleting)).toEqual([[1], [2]]);
    expect(deleting.denied[0].decision.reason).toBe('Closed orders are final.');
    expect(outcomeOf(list.bulk('update', list.rows, 'due'))).toEqual([[], [1, 2]]);
    expect(list.bulk('delete', [])).toEqual({ allowed: [], denied: [] });
  });

  test('decides an earlier selection for the present profile and records', () => {
    let records = twoOrders();
    const { result, become } = hookIn('owner', () => useListAccess('Order', records));
    const selected = result.current.rows.slice(0, 1);
    const outcome = () => outcomeOf(result.current.bulk('delete', selected));
    become('clerk');
    expect(outcome()).toEqual([[1], []]);
    become('picker');
    expect(outcome()).toEqual([[], [1]]);
    records = [{ ...records[0], closed: true }];
    become('owner');
    expect(outcome()).toEqual([[], [1]]);
  });
});
