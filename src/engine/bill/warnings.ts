import type { Warning } from '../problems';
import { coveredDays, pathsTouch } from '../sheet/access';
import type { Tariff } from '../sheet/schema';
import { exceedsFullLoad, type Site } from '../site';
import type { Bill, BillLine } from './lines';

/** The caveats of a sheet. Given paths, only the doubts that touch one of them. */
export function sheetWarnings(tariff: Tariff, usedPaths?: readonly string[]): Warning[] {
  const warnings: Warning[] = [];
  if (tariff.origin) warnings.push({ code: 'passed-on', origin: tariff.origin });
  if (tariff.status === 'provisional') warnings.push({ code: 'provisional' });
  if (tariff.provenance?.kind === 'second-hand') warnings.push({ code: 'second-hand' });
  if (tariff.upstreamIncluded === false) warnings.push({ code: 'upstream-excluded' });
  for (const { path, note } of tariff.doubts ?? []) {
    if (usedPaths?.some((used) => pathsTouch(used, path)) ?? true)
      warnings.push({ code: 'doubtful-value', path, note });
  }
  return warnings;
}

/** True where the sheet doubts a value at one of the paths. */
export function isInDoubt({ doubts }: Tariff, paths: readonly string[]): boolean {
  return doubts?.some(({ path }) => paths.some((used) => pathsTouch(used, path))) ?? false;
}

export function billWarnings(tariff: Tariff, site: Site, lines: readonly BillLine[]): Warning[] {
  const warnings = sheetWarnings(tariff, tariff.doubts && lines.flatMap((line) => line.sources));
  if (site.metering === 'rlm' && exceedsFullLoad(site.annualKwh, site.peakKw ?? '0')) {
    warnings.push({ code: 'impossible-full-load-hours' });
  }
  if (site.period) {
    const covered = coveredDays(tariff);
    const isCovered = covered && covered.from <= site.period.from && site.period.to <= covered.to;
    if (!isCovered) warnings.push({ code: 'validity-unknown' });
  }
  return warnings;
}

/** The warnings that bear on the figures a bill does have, as against its gaps. */
export function caveatsOf({ warnings, gaps }: Bill): Warning[] {
  return warnings.filter((warning) => !gaps.some((gap) => gap === warning));
}
