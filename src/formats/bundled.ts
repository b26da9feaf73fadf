import { parseTariff, type Tariff } from '../engine';

const files: Record<string, unknown> = import.meta.glob('../../tariffs/*.json', { eager: true, import: 'default' });

export const BUNDLED_TARIFFS: readonly Tariff[] = Object.entries(files).map(([path, json]) => {
  const result = parseTariff(json);
  if (!result.ok) throw new Error(`${path}: ${JSON.stringify(result.problems)}`);
  const { $schema: _editorHint, ...tariff } = result.value;
  return tariff;
});

const bundled = new WeakSet(BUNDLED_TARIFFS);

export function isBundled(tariff: Tariff): boolean {
  return bundled.has(tariff);
}

export function withId(tariff: Tariff, id: string): Tariff {
  const copy = { ...tariff, id };
  if (isBundled(tariff)) bundled.add(copy);
  return copy;
}

export function isOwn(tariff: Tariff): boolean {
  return !isBundled(tariff) && !tariff.origin;
}
