import { describe, expect, test } from 'vitest';
import { calculate, sheetWarnings } from '../../engine';
import { ALL_BUNDLED, madeUp, rlm, slp, table, unwrap } from '../../engine/testing/fixtures';
import { queueOf } from '../draft-queue';
import { changesSince, factorOf, findOtherYear, soundParts, vanishedSince } from './other-year';
import { replacing } from './replace';

const HEAD = { formatVersion: 2, operator: 'Testnetz GmbH', validFrom: '2026-01-01', validTo: null, status: 'final' };
const SLP = { slp: { energy: table('steps', ['4000 10 2.0', '- 30 1.5']) } };
const [ENERGY, CAPACITY] = [table('zones', ['- 0.4']), table('zones', ['- 12'])];
const RLM = { rlm: { energy: ENERGY, capacity: CAPACITY } };
const fees = (price: string, more = {}) => ({ metering: { operation: [{ price, ...more }] } });
const file = (title: string, parts: object, ...doubts: object[]) => ({
  sheet: { ...HEAD, source: { title }, ...parts },
  doubts,
});
const saved = (parts: object) => madeUp({ ...HEAD, ...parts });
const notFound = (path: string) => ({ code: 'not-found', path });
const statesOf = (files, loaded = []) => queueOf(files, loaded).map(({ state }) => state);
const sheetsOf = (files, loaded = [], takesDoubts = false) => [
  ...new Set(queueOf(files, loaded, () => takesDoubts).flatMap(({ tariff }) => tariff ?? [])),
];
const orders = <T>(items: T[]): T[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

describe('files of one sheet', () => {
  test('make the same sheet in any order, and settle what the others did not find', () => {
    const provenance = { kind: 'operator', notTranscribed: ['rlm', 'metering', 'concession'] };
    const files = [
      file('slp', { ...SLP, provenance, rounding: 'total' }, notFound('rlm'), notFound('metering')),
      file('arbeit', { rlm: { energy: ENERGY }, upstreamIncluded: false }, notFound('rlm.capacity')),
      file('leistung', { rlm: { capacity: CAPACITY, peakRounding: 'up' } }, notFound('rlm.energy')),
      file('messung slp', { ...fees('10', { onlyFor: 'slp' }), operator: 'Testnetz', validTo: '2026-12-31' }),
      file('messung rlm', fees('200', { onlyFor: 'rlm' })),
    ];
    for (const order of orders(files))
      expect(sheetsOf(order)).toEqual([
        {
          ...HEAD,
          ...SLP,
          id: 'testnetz-2026',
          validTo: '2026-12-31',
          source: { title: 'slp + arbeit + leistung + messung rlm + messung slp' },
          provenance: { kind: 'operator', notTranscribed: ['concession'] },
          rounding: 'total',
          upstreamIncluded: false,
          rlm: { ...RLM.rlm, peakRounding: 'up' },
          metering: {
            operation: [
              { price: '200', onlyFor: 'rlm' },
              { price: '10', onlyFor: 'slp' },
            ],
          },
        },
      ]);
  });

  test('every bundled sheet comes out the same from its parts', () => {
    for (const { slp, rlm, metering, concession, examples, doubts: _, ...head } of ALL_BUNDLED) {
      const parts = [{ metering }, { concession }, { rlm }, { slp }].filter((part) => Object.values(part)[0]);
      const files = parts.map((part) => file('', { ...head, ...part, examples }));
      expect(sheetsOf(files, [], true)).toMatchObject([Object.assign({}, ...parts)]);
    }
  });

  test.each([
    ['a part printed alike', file('b', { ...RLM, ...fees('10.00') }), 'ready'],
    ['nothing new', file('b', fees('10.0')), 'known'],
    ['a part that differs', file('b', { ...RLM, ...fees('11', { onlyFor: 'slp' }) }), 'differs'],
    ['another statement on upstream networks', file('b', { ...RLM, upstreamIncluded: false }), 'differs'],
    ['another status', file('b', { ...fees('10'), status: 'provisional' }), 'waiting'],
    ['half of RLM', file('b', { rlm: { energy: ENERGY } }, notFound('rlm.capacity')), 'waiting'],
    ['no part', file('b', {}), 'incomplete'],
  ])('a second file with %s', (_, second, state) => {
    const first = file('a', { ...SLP, ...fees('10'), upstreamIncluded: true });
    expect(statesOf([first, second])).toEqual(['ready', state]);
  });

  test('the fees in an SLP file and in an RLM file are each for their own customers, with their doubts', () => {
    const doubt = { code: 'daily-fee', path: 'metering.operation.0.price' };
    const [sheet] = sheetsOf(
      [file('a', { ...SLP, ...fees('10') }), file('b', { ...RLM, ...fees('200') }, doubt)],
      [],
      true,
    );
    expect(sheet.metering.operation).toEqual([
      { price: '10', onlyFor: 'slp' },
      { price: '200', onlyFor: 'rlm' },
    ]);
    expect(sheet.doubts).toMatchObject([{ path: 'metering.operation.1.price' }]);
  });

  test('a file with doubts is not saved with the others, and settles none of theirs', () => {
    const doubt = { code: 'empty-cell', path: 'metering.operation.0.price' };
    expect(statesOf([file('a', SLP), file('b', fees('10'), doubt)])).toEqual(['ready', 'doubts']);
    expect(statesOf([file('a', SLP, notFound('metering')), file('b', fees('10'), doubt)])).toEqual([
      'doubts',
      'doubts',
    ]);
    expect(statesOf([file('a', SLP, notFound('rlm')), file('b', fees('10'))])).toEqual(['doubts', 'waiting']);
  });

  test.each([
    ['2026-12-31', '2026-06-30', '2026-06-30'],
    [null, '2028-12-31', null],
  ])('ending on %s and %s, they hold until %s', (first, second, validTo) => {
    const files = [file('a', { ...SLP, validTo: first }), file('b', { ...fees('10'), validTo: second })];
    expect(sheetsOf(files)).toMatchObject([{ validTo }]);
  });

  test('metering alone completes a loaded sheet', () => {
    expect(sheetsOf([file('b', fees('10'))], [saved(SLP)])).toMatchObject([{ id: 'made-up', ...SLP, ...fees('10') }]);
  });
});

describe('replacing', () => {
  const examples = [slp('1000', { networkCharge: '30' }), rlm('1000', '1', { networkCharge: '16' })];
  const dearer = { slp: { energy: table('steps', ['- 30 1.6']) } };

  test('names what would be lost, and keeps it with its own examples only', () => {
    const { lost, keeping } = replacing(saved({ ...SLP, ...RLM, examples }), file('neu', dearer));
    expect(lost.map(({ path }) => path)).toEqual(['rlm.energy', 'rlm.capacity']);
    expect(keeping).toMatchObject({ ...dearer, ...RLM, examples: [examples[1]] });
    expect(sheetWarnings(keeping)).toEqual([]);
  });

  test('what is kept from a provisional sheet says so on its results, until the final file comes', () => {
    const { keeping } = replacing(saved({ ...SLP, ...RLM, ...fees('9'), status: 'provisional' }), file('neu', dearer));
    const warningsOf = (sheet, site) => unwrap(calculate(sheet, site)).warnings.map(({ code }) => code);
    expect(warningsOf(keeping, slp('1000'))).toEqual([]);
    expect(warningsOf(keeping, slp('1000', { meter: { size: 'G4' } }))).toContain('doubtful-value');
    expect(warningsOf(keeping, rlm('1000', '1'))).toContain('doubtful-value');
    const [final] = sheetsOf([file('rlm', RLM), file('messung', fees('10'))], [keeping]);
    expect([final.doubts, final.metering]).toEqual([undefined, fees('10').metering]);
  });
});

describe('another year', () => {
  const before = saved({ ...SLP, ...RLM, ...fees('10', { to: 'G6' }), validFrom: '2025-01-01' });
  const suspects = (parts) =>
    changesSince(before, soundParts(parts)).flatMap(({ path, suspect }) =>
      suspect ? `${path} ${factorOf(suspect).round()}` : [],
    );

  test('is the nearest, and rather the earlier', () => {
    const years = ['2023', '2027', '2025', '2026'].map((year) => saved({ ...SLP, validFrom: `${year}-01-01` }));
    expect(findOtherYear(HEAD, years)).toBe(years[2]);
    expect(findOtherYear({ ...HEAD, operator: 'Probenetz' }, years)).toBeUndefined();
  });

  test('shows a factor in one band or fee, but none in another model or an unfinished table', () => {
    expect(suspects({ slp: { energy: table('steps', ['4000 10 20', '- 30 1.5']) } })).toEqual(['slp.energy 9']);
    expect(suspects(fees('120', { from: 'G4', to: 'G10' }))).toEqual(['metering.operation 12']);
    expect(suspects({ slp: { energy: table('zones', ['3000 2.6', '- 1.7']) } })).toEqual([]);
    expect(suspects({ slp: { energy: table('steps', ['- x']) }, rlm: { energy: table('zones', ['- 4']) } })).toEqual([
      'rlm.energy 10',
    ]);
  });

  test('misses a part only where no file has it', () => {
    expect(vanishedSince(before, [SLP, fees('1')]).map(({ path }) => path)).toEqual(['rlm.energy', 'rlm.capacity']);
  });

  test('holds back a draft that moved by a factor, but not one that lacks a part', () => {
    expect(statesOf([file('a', { ...SLP, ...fees('100') })], [before])).toEqual(['moved']);
    expect(statesOf([file('a', SLP)], [before])).toEqual(['ready']);
  });
});
