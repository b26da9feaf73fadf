/** Splits a list wherever `isCut` holds for two neighbours. */
export function runsOf<Item>(
  items: readonly Item[],
  isCut: (before: Item, after: Item, index: number) => boolean,
): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const [index, item] of items.entries()) {
    if (index === 0 || isCut(items[index - 1] as Item, item, index)) runs.push([item]);
    else runs.at(-1)?.push(item);
  }
  return runs;
}

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The first of the items that cost least. */
export function least<Item>(items: readonly Item[], cost: (item: Item) => number): Item | undefined {
  const costs = items.map(cost);
  return items[costs.indexOf(costs.reduce((lowest, one) => Math.min(lowest, one), Infinity))];
}

/** The items that pass each test in turn. A test that none passes is passed over. */
export function preferring<Item>(items: readonly Item[], ...tests: ((item: Item) => unknown)[]): readonly Item[] {
  return tests.reduce<readonly Item[]>((left, test) => (left.some(test) ? left.filter(test) : left), items);
}
