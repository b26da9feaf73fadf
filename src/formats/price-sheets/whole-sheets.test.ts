import { expect, test } from 'vitest';
import { calculate, parseSite, parseTariff } from '../../engine';
import { unwrap } from '../../engine/testing/fixtures';
import { readPriceSheets } from '..';
import { utf8 } from '../testing/files';
import { wholeSheet } from '../testing/whole-sheets';

const RUNS = Number(process.env.LAYOUT_RUNS ?? 30);
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const MOST_DOUBTS = 3;
/** Parameters in tables of one row, a unit on the next line, working under a caption, and a quoted last row. */
const RARE_SEEDS = [50_018, 50_014, 50_031, 50_117, 70_085];

function priced(sheet, site) {
  const bill = calculate(sheet, unwrap(parseSite(site)));
  return bill.ok ? `${bill.value.net} ${bill.value.gaps.map(({ code }) => code)}` : bill.problems[0].code;
}

/** How a document's draft differs from the sheet that it was printed from. A refusal is a fault too. */
async function faultsOf({ sheet: printed, sites }, bytes) {
  const result = await readPriceSheets(bytes, 'blatt');
  if (!result.ok || result.value.length !== 1) return ['not one draft'];
  const [{ sheet, doubts }] = result.value;
  const read = parseTariff(sheet);
  if (!read.ok) return [`incomplete: ${JSON.stringify(read.problems[0])}`];
  const right = unwrap(parseTariff(printed));
  const results = ({ examples = [] }) =>
    examples
      .map((one) => one.networkCharge ?? `${one.energy} ${one.capacity}`)
      .sort()
      .join();
  const differences = [
    ...['operator', 'validFrom', 'status', 'upstreamIncluded'].map((key) => [key, sheet[key], printed[key]]),
    ...sites.map((site) => [JSON.stringify(site), priced(read.value, site), priced(right, site)]),
    ['examples', results(sheet), results(printed)],
  ].filter(([, got, wanted]) => got !== wanted);
  const alarms = doubts.filter(({ path }) => /^(slp|rlm)/.test(path) || doubts.length > MOST_DOUBTS);
  return [
    ...differences.map(([what, got, wanted]) => `${what}: ${got}, not ${wanted}`),
    ...alarms.map((doubt) => JSON.stringify(doubt)),
  ];
}

test.each([
  ['aligned text', (document) => utf8(document.text)],
  ['a PDF', (document) => document.pdf()],
])(
  'whole documents with sections, examples, letterheads and fee tables come out whole from %s',
  async (_, save) => {
    const failures = [];
    for (const seed of [...Array.from({ length: RUNS }, (_, run) => FIRST_SEED + run), ...RARE_SEEDS]) {
      const document = wholeSheet(seed);
      const [fault] = await faultsOf(document, await save(document));
      if (fault) failures.push(`seed ${seed}: ${fault}`);
    }
    expect(failures).toEqual([]);
  },
  600_000,
);
