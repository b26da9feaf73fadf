import { chooseReading, Decimal, METER_SIZES, METERINGS, type ReadingPrice, sizesOf } from '../../engine';

/** BO4E cannot say "on top of". A surcharge goes out with the standard reading added, so any reader arrives at the charge. */
export function withSurchargesAdded(rows: readonly ReadingPrice[]): ReadingPrice[] {
  return rows.flatMap((row) => {
    const { interval, surcharge } = row;
    if (!surcharge) return [row];
    return (row.onlyFor ? [row.onlyFor] : METERINGS).flatMap((onlyFor): ReadingPrice[] => {
      const sums = sizesOf(row).flatMap((size) => {
        const offers = rows.filter((one) => (one.onlyFor ?? onlyFor) === onlyFor && sizesOf(one).includes(size));
        const { main } = chooseReading(offers, onlyFor, 'standard');
        return main ? { from: size, to: size, price: new Decimal(main.price).plus(row.price).toFixed() } : [];
      });
      const [first] = sums;
      const isOnePrice = first && sums.filter(({ price }) => price === first.price).length === METER_SIZES.length;
      return (isOnePrice ? [{ price: first.price }] : sums).map((sum) => ({ ...sum, interval, onlyFor }));
    });
  });
}
