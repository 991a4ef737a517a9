/** Lists of whole numbers in typed arrays. */

/** Lists of varying length: list i is `items[start[i]]` up to `start[i + 1]`. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

export const listAt = ({ start, items }: Lists, i: number): Int32Array => items.subarray(start[i], start[i + 1]);

/** 0, 1, 2 … */
export function counting(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let k = 0; k < count; k++) numbers[k] = k;
  return numbers;
}

/** For each of `count` items, the lists that hold it, in rising order. */
export function transpose({ start, items }: Lists, count: number): Lists {
  const first = new Int32Array(count + 1);
  for (let k = 0; k < items.length; k++) first[items[k] + 1]++;
  for (let i = 0; i < count; i++) first[i + 1] += first[i];
  const next = first.slice(0, count);
  const owners = new Int32Array(items.length);
  for (let list = 0; list + 1 < start.length; list++) {
    for (let k = start[list]; k < start[list + 1]; k++) owners[next[items[k]]++] = list;
  }
  return { start: first, items: owners };
}

export function appended(list: Int32Array, more: ArrayLike<number>): Int32Array {
  const longer = new Int32Array(list.length + more.length);
  longer.set(list);
  longer.set(more, list.length);
  return longer;
}

export function withLists(lists: Lists, more: ArrayLike<number>[]): Lists {
  let end = lists.items.length;
  const ends = more.map((list) => (end += list.length));
  const items = more.flatMap((list) => Array.from(list));
  return { start: appended(lists.start, ends), items: appended(lists.items, items) };
}

export const NO_LISTS: Lists = { start: new Int32Array(1), items: new Int32Array(0) };
