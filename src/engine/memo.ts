// A ranking prices one site under every sheet, and a portfolio every site under a few. What repeats is kept here.
// All of it rests on one rule: tariffs, bills and Decimals are never changed in place.

/** Keeps a result for as long as its key object lives. */
export function perObject<Key extends object, Value>(): (key: Key, compute: () => Value) => Value {
  const kept = new WeakMap<Key, Value>();
  return (key, compute) => {
    let value = kept.get(key);
    if (value === undefined) {
      value = compute();
      kept.set(key, value);
    }
    return value;
  };
}

/** Keeps the results for a few recent texts. */
export function perText<Value>(): (key: string, compute: () => Value) => Value {
  const kept = new Map<string, Value>();
  return (key, compute) => {
    let value = kept.get(key);
    if (value === undefined) {
      if (kept.size >= 64) kept.clear();
      value = compute();
      kept.set(key, value);
    }
    return value;
  };
}
