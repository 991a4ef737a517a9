/** Sets of the numbers below a count, which can be joined. A set is named by its lowest member. */
export class UnionFind {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = new Int32Array(count);
    for (let item = 0; item < count; item++) this.parent[item] = item;
  }

  find(item: number): number {
    const { parent } = this;
    while (parent[item] !== item) item = parent[item] = parent[parent[item]];
    return item;
  }

  join(a: number, b: number): void {
    const first = this.find(a);
    const second = this.find(b);
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }

  /** Joins `items[from]` up to `to`. */
  joinAll(items: Int32Array, from: number, to: number): void {
    const { parent } = this;
    let root = this.find(items[from]);
    for (let k = from + 1; k < to; k++) {
      if (parent[items[k]] === root) continue;
      const other = this.find(items[k]);
      parent[Math.max(root, other)] = Math.min(root, other);
      root = Math.min(root, other);
    }
  }

  /** Numbers the sets from 0, in the order of their lowest members. */
  labels(): { labels: Int32Array; count: number } {
    const labels = new Int32Array(this.parent.length);
    let count = 0;
    for (let item = 0; item < labels.length; item++) {
      const root = this.find(item);
      labels[item] = root === item ? count++ : labels[root];
    }
    return { labels, count };
  }
}
