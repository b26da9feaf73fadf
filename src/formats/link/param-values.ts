// Reading and changing the values of a link's parameters.

export function oneOf<T extends string>(value: string | null | undefined, choices: readonly T[]): T | undefined {
  return choices.find((choice) => choice === value);
}

export function listOf(value: string | null): string[] {
  return value ? value.split(',') : [];
}

export function toggled<T>(list: readonly T[], item: T): T[] {
  return list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
}
