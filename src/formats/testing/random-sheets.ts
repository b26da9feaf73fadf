import fc from 'fast-check';
import { ALL_BUNDLED } from '../../engine/testing/fixtures';

const RANGES = {
  'slp.energy': {
    limits: [1e3, 2e3, 4e3, 1e4, 25e3, 5e4, 1e5, 3e5, 5e5, 1e6, 15e5],
    prices: [1.5, 4.5],
    toEuros: 0.01,
  },
  'rlm.energy': { limits: [75e4, 15e5, 2e6, 3e6, 5e6, 1e7, 2e7, 5e7, 1e8], prices: [0.25, 0.9], toEuros: 0.01 },
  'rlm.capacity': { limits: [400, 789, 1000, 1500, 2250, 4100, 7400, 16_000, 30_000], prices: [10, 30], toEuros: 1 },
};

const between = (min, max) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((value) => value / 1e4);

/** Built the way operators build theirs: prices fall, and base amounts make the charges join. */
function bandTable(slot, models) {
  const { limits, prices, toEuros } = RANGES[slot];
  return fc
    .record({
      model: fc.constantFrom(...models),
      limits: fc.subarray(limits, { minLength: 3 }).filter(([first]) => first <= limits[3]),
      first: between(...prices),
      falls: fc.array(between(0.78, 0.97), { minLength: limits.length, maxLength: limits.length }),
      places: slot === 'rlm.capacity' ? fc.constantFrom(2, 3) : fc.constantFrom(3, 4),
      start: fc.constantFrom(0, 6, 14.4),
      isOpen: fc.boolean(),
      isMonthly: fc.boolean(),
    })
    .map(({ model, limits, first, falls, places, start, isOpen, isMonthly }) => {
      const perMonth = isMonthly && model === 'steps' && slot === 'slp.energy';
      let [price, base] = [Number(first.toFixed(places)), model === 'steps' && slot === 'slp.energy' ? start : 0];
      const bands = limits.map((limit, index) => {
        const upTo = isOpen && index === limits.length - 1 ? null : String(limit);
        const band = {
          upTo,
          ...(model !== 'zones' && { base: (base / (perMonth ? 12 : 1)).toFixed(2) }),
          price: price.toFixed(places),
        };
        const next = Number((price * falls[index]).toFixed(places));
        base += toEuros * (model === 'steps' ? (price - next) * limit : price * (limit - (limits[index - 1] ?? 0)));
        price = next;
        return band;
      });
      return { model, ...(perMonth && { basePer: 'month' }), bands };
    });
}

const sigmoid = (stamps, turningPoints) =>
  fc.record({
    model: fc.constant('sigmoid'),
    localStamp: between(...stamps).map((value) => value.toFixed(4)),
    turningPoint: fc.integer(turningPoints).map(String),
    exponent: between(0.7, 2).map((value) => value.toFixed(2)),
    transportStamp: between(...stamps).map((value) => (value / 2).toFixed(4)),
  });

const MODELS = ['steps', 'zones', 'sockel'];
const slp = fc.record({ energy: bandTable('slp.energy', ['steps', ...MODELS]) });
const rlm = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ energy: bandTable('rlm.energy', MODELS), capacity: bandTable('rlm.capacity', MODELS) }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      energy: sigmoid([0.15, 0.6], { min: 2e6, max: 2e7 }),
      capacity: sigmoid([5, 16], { min: 1000, max: 9000 }),
    }),
  },
);

const real = ALL_BUNDLED.filter(({ id }) => id !== 'unknown-operator-2015').map(({ slp, rlm }) => ({
  slp,
  ...(rlm && { rlm }),
}));

/** The price tables of a made-up sheet, or of a bundled one, whose charges do not always join. */
export const randomTables = fc.oneof(
  fc.record({ slp }),
  fc.record({ slp, rlm }),
  fc.record({ rlm }),
  fc.constantFrom(...real),
);
