import { expect, test } from 'vitest';
import { tablesOf } from '../../../engine';
import { unwrap } from '../../../engine/testing/fixtures';
import { readPriceSheets } from '../../../formats';
import { excerptOf } from '../../../formats/price-sheets/pointed/excerpt';
import { withRole, withSettings } from '../../../formats/price-sheets/pointed/proposal';
import { proposerFor } from '../../../formats/price-sheets/pointed/propose';
import { utf8 } from '../../../formats/testing/files';
import { wholeSheet } from '../../../formats/testing/whole-sheets';
import { figuresIn, partsUsing } from './framing';

const RUNS = Number(process.env.LAYOUT_RUNS ?? 6);
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);

function pricesOf(table) {
  const { model, bands, basePer = 'year', priceDecimals: _, unitPrice: __, ...rest } = table ?? {};
  const hasOneBand = bands?.length === 1;
  return JSON.stringify(
    hasOneBand ? [bands[0].price, Number(bands[0].base ?? rest.base ?? 0)] : [model, bands, basePer, rest],
  );
}

/** How many clicks on a role or a model it takes until the proposal is the table. */
function clicksTo(table, slot, propose) {
  const isRight = (choice) => pricesOf(tablesOf(propose(choice).read?.sheet ?? {})[0]?.table) === pricesOf(table);
  if (isRight({})) return 0;
  const shown = propose({});
  const choices = [
    withSettings({}, shown, { model: table.model }),
    ...shown.offered.flatMap((role) => shown.headings.map((_, column) => withRole({}, shown, role, column))),
  ];
  return choices.some(isRight) ? 1 : `${slot}: ${JSON.stringify(shown.read?.sheet)}, not ${JSON.stringify(table)}`;
}

test.each([
  ['aligned text', (document) => utf8(document.text)],
  ['a PDF', (document) => document.pdf()],
])(
  'a price table in %s comes out of its frame alone, with one click at most',
  async (_, save) => {
    const clicks = [];
    for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
      const [draft] = unwrap(await readPriceSheets(await save(wholeSheet(seed)), 'blatt'));
      for (const { slot, table } of tablesOf(draft.sheet)) {
        const frames = draft.tables.map((seen) => figuresIn(seen, draft.figures));
        const frame = frames.filter((one) => partsUsing(one, draft.figures).includes(slot)).flat();
        const count = clicksTo(table, slot, proposerFor(excerptOf(draft, frame), slot, {}));
        clicks.push(typeof count === 'number' ? count : `seed ${seed} ${count}`);
      }
    }
    if (process.env.LAYOUT_RUNS)
      console.log(
        [0, 1].map((count) => clicks.filter((one) => one === count).length),
        clicks.length,
      );
    expect(clicks.length).toBeGreaterThan(RUNS);
    expect(clicks.filter((count) => typeof count !== 'number')).toEqual([]);
  },
  600_000,
);
