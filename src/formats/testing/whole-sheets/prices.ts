import Decimal from 'decimal.js';

// Made-up price tables and what they charge. The arithmetic is kept apart from the engine's, so each checks the other.

const SLOTS = {
  slp: { limits: [1e3, 2e3, 4e3, 1e4, 25e3, 5e4, 1e5, 3e5, 5e5, 1e6], end: 15e5, first: [1.8, 4.2], places: [3] },
  energy: { limits: [15e5, 2e6, 3e6, 5e6, 75e5, 1e7, 2e7, 5e7], end: 1e8, first: [0.35, 0.9], places: [3, 4] },
  capacity: { limits: [500, 790, 1000, 1500, 2250, 4100, 7400, 16e3], end: 4e4, first: [14, 32], places: [2, 3] },
};

const inEuros = (slot, price, quantity) => new Decimal(price).times(quantity).div(slot === 'capacity' ? 1 : 100);
export const sumOf = (amounts) => Decimal.sum(0, ...amounts).toFixed(2);

/** Prices fall from band to band, and base amounts make the charges join. */
function bandTable(dice, slot, model, count) {
  const { limits, end, first, places } = SLOTS[slot];
  const digits = dice.pick(...places);
  const hasBasePrice = slot === 'slp' && model !== 'sockel';
  const months = hasBasePrice && dice.chance(0.3) ? 12 : 1;
  const start = hasBasePrice ? dice.pick(6, 14.4, 30, 48) : 0;
  let [lower, price, base] = [0, dice.price(...first, digits), new Decimal(start)];
  const bands = [...dice.some(limits, count - 1), end].map((limit) => {
    const upTo = limit === end && count > 1 && dice.chance(0.5) ? null : String(limit);
    const band = { upTo, ...(model !== 'zones' && { base: base.div(months).toFixed(2) }), price };
    const next = (price * dice.between(0.82, 0.96)).toFixed(digits);
    const rise = model === 'steps' ? [new Decimal(price).minus(next), limit] : [price, limit - lower];
    [lower, price, base] = [limit, next, base.plus(inEuros(slot, ...rise))];
    return band;
  });
  const shared = model === 'zones' && hasBasePrice && { base: (start / months).toFixed(2) };
  return { model, ...shared, ...(months > 1 && { basePer: 'month' }), bands };
}

const sigmoid = (dice, [least, most], turningPoint) => ({
  model: 'sigmoid',
  localStamp: dice.price(least, most, 4),
  turningPoint: String(turningPoint),
  exponent: dice.price(0.7, 1.8),
  transportStamp: dice.price(least / 2, most / 2, 4),
});

export function priceTables(dice) {
  const isOneRow = dice.chance(0.1);
  const slpModel = isOneRow ? 'steps' : dice.pick('steps', 'steps', 'steps', 'sockel', 'zones');
  const slp = bandTable(dice, 'slp', slpModel, isOneRow ? 1 : dice.whole(3, 7));
  const model = dice.pick('steps', 'zones', 'sockel', 'sockel', 'sigmoid');
  if (model === 'sigmoid') {
    const energy = sigmoid(dice, [0.2, 0.6], dice.whole(300, 1500) * 1e4);
    return { slp, energy, capacity: sigmoid(dice, [7, 18], dice.whole(1200, 7000)) };
  }
  const [energy, capacity] = ['energy', 'capacity'].map((slot) => bandTable(dice, slot, model, dice.whole(3, 9)));
  return { slp, energy, capacity };
}

export const lowerOf = ({ bands }, index) => Number(bands[index - 1]?.upTo ?? 0);

/** The yearly base, each share of the quantity with its price, and their sum. */
export function chargeOf(table, slot, quantity) {
  if (table.model === 'sigmoid') {
    const power = new Decimal(quantity).div(table.turningPoint).pow(table.exponent);
    const price = new Decimal(table.localStamp).div(power.plus(1)).plus(table.transportStamp);
    return { shares: [], total: inEuros(slot, price, quantity).toFixed(2) };
  }
  const index = table.bands.findIndex(({ upTo }) => upTo === null || quantity <= Number(upTo));
  const shares = table.bands.flatMap(({ upTo, price }, at) => {
    if (table.model === 'zones' ? at > index : at !== index) return [];
    const share = (at < index ? Number(upTo) : quantity) - (table.model === 'steps' ? 0 : lowerOf(table, at));
    return { share, price, amount: inEuros(slot, price, share).toFixed(2) };
  });
  const base = new Decimal(table.base ?? table.bands[index].base ?? 0).times(table.basePer ? 12 : 1).toFixed(2);
  return { index, base, shares, total: sumOf([base, ...shares.map(({ amount }) => amount)]) };
}

/** Both ends of every band, which fix its straight line; or points along a sigmoid. */
export function provingQuantities(table) {
  if (table.model === 'sigmoid') return [0.3, 0.8, 1.7, 4].map((factor) => Math.round(factor * table.turningPoint));
  return table.bands.flatMap(({ upTo }, index) => [
    lowerOf(table, index) + 1,
    Number(upTo ?? 3 * lowerOf(table, index)),
  ]);
}
