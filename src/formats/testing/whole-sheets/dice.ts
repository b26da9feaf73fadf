/** Random choices that follow from a seed alone. */
export function diceOf(seed: number) {
  let state = seed | 0;
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  };
  const between = (min, max) => min + next() * (max - min);
  const whole = (min, max) => Math.floor(between(min, max + 1));
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return {
    between,
    whole,
    shuffled,
    chance: (share) => next() < share,
    pick: (...items) => items[whole(0, items.length - 1)],
    /** So many of the items, in their order. */
    some: (items, count) =>
      shuffled(items)
        .slice(0, count)
        .sort((a, b) => items.indexOf(a) - items.indexOf(b)),
    price: (min, max, places = 2) => between(min, max).toFixed(places),
  };
}
