// The parts of a sheet that an operator may publish in files of their own.
import {
  DECIMAL_PATTERN,
  Decimal,
  METERINGS,
  type Metering,
  pathsTouch,
  perObject,
  TABLE_SLOTS,
  type TableSlot,
  tableAt,
  tablesOf,
} from '../../engine';
import type { DraftSheet } from '../../formats/price-sheets/draft';

const METER_LISTS = ['operation', 'reading', 'billing', 'devices'] as const;
export const LIST_PATHS = [
  ...METER_LISTS.map((list) => `metering.${list}` as const),
  'concession',
  'examples',
] as const;
export type ListPath = (typeof LIST_PATHS)[number];
export type Row = Readonly<Record<string, unknown>>;

/** A price table, or the rows of a list that are for one kind of customer. */
export interface Part {
  path: TableSlot | ListPath;
  scope?: string;
  /** Equal for parts that are printed alike. */
  content: string;
  /**
   * Only what is `stated` can conflict. `implied` are the RLM fees of a file that prices SLP alone and does not say
   * whom its fees are for, and the other way round. `provisional` is what a final sheet kept from its predecessor.
   */
  standing: 'stated' | 'implied' | 'provisional';
}

/** Stored in sheets as a doubt, and recognised there by its English text. */
export const KEPT_PROVISIONAL = {
  de: 'Aus dem vorläufigen Preisblatt übernommen; der endgültige Preis kann abweichen.',
  en: 'Kept from the provisional sheet; the final price may differ.',
} as const;

export function rowsAt(sheet: DraftSheet, path: ListPath): readonly Row[] | undefined {
  if (path === 'concession' || path === 'examples') return sheet[path];
  return sheet.metering?.[path.slice('metering.'.length) as (typeof METER_LISTS)[number]];
}

export function scopesOf(path: ListPath, row: Row): readonly string[] {
  if (path === 'concession') return [String(row.group)];
  if (path !== 'examples') return row.onlyFor ? [String(row.onlyFor)] : METERINGS;
  // Two examples only contradict each other where they give the same figures for the same site.
  return [[row.metering, row.annualKwh, row.peakKw, !row.energy, !row.capacity].join()];
}

export function partKey({ path, scope = '' }: Pick<Part, 'path' | 'scope'>): string {
  return `${path} ${scope}`;
}

const DEFAULTS: readonly unknown[] = ['year', 'printed', false];

/** 1.50 is 1.5, and a default is the same whether it is written out or not. */
function contentOf(value: unknown): string {
  if (typeof value === 'string' && DECIMAL_PATTERN.test(value)) return new Decimal(value).toFixed();
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).filter(([, one]) => one !== undefined && !DEFAULTS.includes(one));
  return `{${entries.map(([key, one]) => `${key}:${contentOf(one)}`).sort()}}`;
}

function standingAt({ doubts = [] }: DraftSheet, paths: readonly string[]): Part['standing'] {
  const isKept = doubts.some(
    ({ path, note }) =>
      typeof note === 'object' && note.en === KEPT_PROVISIONAL.en && paths.some((own) => pathsTouch(own, path)),
  );
  return isKept ? 'provisional' : 'stated';
}

function listParts(sheet: DraftSheet, path: ListPath): Part[] {
  const rows = rowsAt(sheet, path);
  // An empty list of billing charges says that there are none.
  const scopes =
    rows?.length === 0 && path === 'metering.billing' ? METERINGS : rows?.flatMap((row) => scopesOf(path, row));
  return [...new Set(scopes)].map((scope): Part => {
    const own = [...(rows ?? []).entries()].filter(([, row]) => scopesOf(path, row).includes(scope));
    const isForOthers = path.startsWith('metering') && tablesOf(sheet).length > 0 && !sheet[scope as Metering];
    const isImplied = isForOthers && own.every(([, { onlyFor }]) => !onlyFor);
    const standing = standingAt(
      sheet,
      own.map(([index]) => `${path}.${index}`),
    );
    const content = own
      .map(([, { onlyFor: _, knownDeviation: __, ...row }]) => contentOf(row))
      .sort()
      .join();
    return { path, scope, content, standing: isImplied ? 'implied' : standing };
  });
}

const keptParts = perObject<DraftSheet, Part[]>();

export function partsOf(sheet: DraftSheet): Part[] {
  return keptParts(sheet, () => [
    ...tablesOf(sheet).map(({ slot, table }): Part => {
      const content = contentOf(table);
      return { path: slot, content, standing: standingAt(sheet, [slot]) };
    }),
    ...LIST_PATHS.flatMap((path) => listParts(sheet, path)),
  ]);
}

/** What a user would miss, were it gone. */
export function isPrice({ path, standing }: Part): boolean {
  return path !== 'examples' && standing !== 'implied';
}

/** The tables without which a sheet cannot be saved: the other half of RLM, or any at all. */
export function missingTables(sheet: DraftSheet): TableSlot[] {
  const missing = TABLE_SLOTS.filter((slot) => !tableAt(sheet, slot));
  if (missing.length === TABLE_SLOTS.length) return missing;
  const halves = missing.filter((slot) => slot !== 'slp.energy');
  return halves.length === 1 ? halves : [];
}
