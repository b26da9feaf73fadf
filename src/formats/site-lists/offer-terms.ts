import { DECIMAL_PATTERN, type OfferTerms, RATES, type RateName } from '../../engine';

export const PRICE_ENTRIES = ['gasPrice', 'margin', 'siteMargin'] as const;

/**
 * An offer as it was typed: the prices, `customer`, `conversion` and each assumed rate under its name as `rate-co2`.
 * It never goes into the link, which a browser prints at the foot of each page.
 */
export type OfferEntries = Partial<Record<string, string>>;

/** Undefined while an entry is no number. */
export function readOfferTerms(entries: OfferEntries): OfferTerms | undefined {
  const filled = <Key extends string>(keys: readonly Key[], prefix = ''): Partial<Record<Key, string>> =>
    Object.fromEntries(keys.flatMap((key) => (entries[prefix + key] ? [[key, entries[prefix + key]]] : []))) as Partial<
      Record<Key, string>
    >;
  const [prices, assumed] = [filled(PRICE_ENTRIES), filled(Object.keys(RATES) as RateName[], 'rate-')];
  const areNumbers = Object.values({ ...prices, ...assumed }).every((text) => DECIMAL_PATTERN.test(text));
  return areNumbers ? { ...prices, assumed, passesConversion: entries.conversion === '1' } : undefined;
}
