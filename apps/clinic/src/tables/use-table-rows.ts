import { useState } from 'react';
import { useApi } from '../data/data-provider.tsx';
import { sortKeyOf, textOf } from '../records/format.ts';
import type { Field, Row } from '../records/types.ts';

interface Sort {
  field: string;
  direction: 'ascending' | 'descending';
}

interface TableRows<Item> {
  shown: readonly Item[];
  matches: number;
  search: string;
  setSearch: (search: string) => void;
  sort: Sort | undefined;
  sortBy: (field: string) => void;
  page: number;
  pages: number;
  setPage: (page: number) => void;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Searches, sorts and pages by what the columns show, so that no hidden value can be guessed at. */
export function useTableRows<Item extends Row>(
  rows: readonly Item[],
  columns: readonly Field[],
  pageSize: number,
): TableRows<Item> {
  const api = useApi();
  const [search, setSearch] = useState('');
  const [sort, setSort] = useState<Sort>();
  const [wanted, setPage] = useState(1);

  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const found = rows.filter((row) => {
    if (words.length === 0) return true;
    const text = columns.map((column) => textOf(api, column, row).toLowerCase()).join(' ');
    return words.every((word) => text.includes(word));
  });

  const sorted = columns.find(({ field }) => field === sort?.field);
  if (sorted) {
    const sign = sort?.direction === 'ascending' ? 1 : -1;
    found.sort((first, second) => {
      const [a, b] = [sortKeyOf(api, sorted, first), sortKeyOf(api, sorted, second)];
      return sign * (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b)));
    });
  }

  const pages = Math.max(1, Math.ceil(found.length / pageSize));
  const page = Math.min(wanted, pages);
  return {
    shown: found.slice((page - 1) * pageSize, page * pageSize),
    matches: found.length,
    search,
    setSearch(text) {
      setSearch(text);
      setPage(1);
    },
    sort,
    sortBy(field) {
      const reverses = sort?.field === field && sort.direction === 'ascending';
      setSort({ field, direction: reverses ? 'descending' : 'ascending' });
      setPage(1);
    },
    page,
    pages,
    setPage,
  };
}
