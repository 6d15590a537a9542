export const total = <Item>(items: Item[], part: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + part(item), 0);

/** Something rare never reads as "0.0%". */
export const percent = (fraction: number): string =>
  fraction > 0 && fraction < 0.001 ? "under 0.1%" : `${(fraction * 100).toFixed(1)}%`;
