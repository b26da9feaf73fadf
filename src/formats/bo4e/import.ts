import { parseTariff, type Result, SHEET_FORMAT_VERSION, tableAt } from '../../engine';
import { orRefusal, stop } from '../document/refusal';
import {
  type Doubt,
  type Draft,
  type DraftSheet,
  type SheetFileProblem,
  suggestId,
  withTable,
} from '../price-sheets/draft';
import { groupBy } from '../text/group-by';
import { toBo4e } from './export';
import { readFees } from './fees';
import { commonHeader, readHeader } from './header';
import { EXTRAS_ATTRIBUTE } from './names';
import { networkPositionsOf, readCandidates } from './network';
import { Node } from './node';
import { byOperator, type Operator } from './operators';
import { variantsOf } from './variants';

type Reading = Omit<Draft, 'sourceLines'>;

/** The objects of one operator, start and status. */
interface Group extends Operator {
  objects: [Node, ...Node[]];
}

const LEFT_OUT: Doubt['code'][] = ['not-imported', 'bo4e-second-value'];

/** Price sheets may stand alone, in a list, or inside a wrapper such as `{"data": …}`. */
function findObjects(node: Node): Node[] {
  const isSheet = node.get('preispositionen').exists || /^PREISBLATT/i.test(node.get('typ', 'boTyp').text() ?? '');
  const inner = node.get('preispositionen').exists ? [] : node.children().flatMap(findObjects);
  return isSheet && inner.length === 0 ? [node] : inner;
}

function groupsOf(objects: readonly Node[]): Group[] {
  const periodOf = (object: Node): string => {
    const { validFrom, status } = readHeader(object);
    return `${validFrom} ${status}`;
  };
  return byOperator(objects).flatMap((operator) =>
    groupBy(operator.objects, periodOf).map((same) => ({ ...operator, objects: same })),
  );
}

function readGroup({ name, code, objects }: Group, fileName: string): Reading[] {
  const { header, doubts: headerDoubts } = commonHeader(objects);
  const { fees, doubts: feeDoubts } = readFees(objects);
  return variantsOf(readCandidates(objects)).map(({ label, tables, doubts: variantDoubts }) => {
    const title = (tables.find((one) => one.label) ?? tables[0])?.object.get('bezeichnung').text();
    const known = name ?? title;
    const details = [code, label === known ? '' : label].filter(Boolean).join(', ');
    const operator = known && details ? `${known} (${details})` : (known ?? (details || undefined));
    const head: DraftSheet = {
      formatVersion: SHEET_FORMAT_VERSION,
      id: suggestId({ ...header, operator }),
      operator,
      ...header,
      source: { title: title ?? fileName },
    };
    const sheet = { ...tables.reduce((draft, { slot, table }) => withTable(draft, slot, table), head), ...fees };
    const missing = [
      ...(name ? [] : ['operator']),
      ...(['rlm.energy', 'rlm.capacity'] as const).filter((slot) => sheet.rlm && !tableAt(sheet, slot)),
    ];
    const doubts = [
      ...missing.map((path): Doubt => ({ code: 'not-found', path })),
      ...headerDoubts,
      ...tables.flatMap((one) => one.doubts),
      ...variantDoubts,
      ...feeDoubts,
    ];
    return { sheet, doubts: groupBy(doubts, (doubt) => JSON.stringify(doubt)).map(([first]) => first) };
  });
}

/** Our export carries the whole sheet along. It counts only while the BO4E fields still say the same. */
function restoreOwnExport({ objects }: Group, reading: Reading, fileName: string): Reading {
  const attribute = objects
    .flatMap((object) => object.get('zusatzAttribute').list())
    .find((one) => one.get('name').text() === EXTRAS_ATTRIBUTE);
  if (!attribute) return reading;
  const carried = parseTariff(attribute.get('wert').value);
  if (carried.ok) {
    const [expected] = groupsOf(new Node(toBo4e(carried.value)).list()).flatMap((group) => readGroup(group, fileName));
    if (JSON.stringify(expected?.sheet) === JSON.stringify(reading.sheet))
      return { sheet: carried.value, doubts: reading.doubts.filter(({ code }) => LEFT_OUT.includes(code)) };
  }
  return { ...reading, doubts: [...reading.doubts, { code: 'not-imported', name: attribute.place, path: '' }] };
}

/** Sheets with one id would overwrite each other when saved. */
function withDistinctIds(readings: readonly Reading[]): Reading[] {
  return readings.map((reading, index) => {
    const { id } = reading.sheet;
    const earlier = readings.slice(0, index).filter(({ sheet }) => sheet.id === id).length;
    return earlier === 0 ? reading : { ...reading, sheet: { ...reading.sheet, id: `${id}-${earlier + 1}` } };
  });
}

function isGas(object: Node): boolean {
  const sector = object.get('sparte').choice() ?? 'GAS';
  return sector !== 'STROM' && (['GAS', 'STROM_UND_GAS'].includes(sector) || object.get('sparte').refuse());
}

/** One printed sheet is many BO4E objects. */
function readAll(json: unknown, fileName: string): Reading[] {
  const all = findObjects(new Node(json));
  const gas = all.filter(isGas);
  if (all.length > 0 && gas.length === 0) stop<SheetFileProblem>({ code: 'electricity-sheet' });
  const groups = groupsOf(gas.filter((object) => object.get('preispositionen').list().length > 0)).filter(
    ({ objects }) => objects.some((object) => networkPositionsOf(object).length > 0),
  );
  if (groups.length === 0) stop<SheetFileProblem>({ code: 'no-prices-found' });
  const used = new Set(groups.flatMap(({ objects }) => objects));
  const strays = all
    .filter((object) => !used.has(object))
    .map(
      (object): Doubt => ({
        code: 'not-imported',
        name: object.get(isGas(object) ? 'bezeichnung' : 'sparte').quoted,
        path: '',
      }),
    );
  const readings = groups.flatMap((group) =>
    readGroup(group, fileName).map((reading) => restoreOwnExport(group, reading, fileName)),
  );
  return withDistinctIds(readings).map(({ sheet, doubts }) => ({ sheet, doubts: [...doubts, ...strays] }));
}

export function readBo4e(json: unknown, fileName: string): Result<Reading[], SheetFileProblem> {
  return orRefusal(() => readAll(json, fileName));
}
