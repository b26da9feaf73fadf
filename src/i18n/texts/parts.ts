import {
  type ConcessionGroup,
  type Decimal,
  type Metering,
  TABLE_SLOTS,
  type TableSlot,
  type Tariff,
} from '../../engine';
import type { DraftSheet } from '../../formats/price-sheets/draft';
import { groupBy } from '../../formats/text/group-by';
import { defineTexts } from '../locale';
import { segmentName } from '../paths';
import { terms } from '../terms';

/** A part of a sheet, or one of its statements. */
export interface Subject {
  path: string;
  scope?: string;
}

/** Sheets that are joined from files, replaced, or held against another year. */
export const partTexts = defineTexts((locale) => {
  const { t } = locale;
  const term = terms(locale);

  function nameOf([{ path, scope }, second]: [Subject, ...Subject[]]): string {
    const name = term.slot[path as TableSlot] ?? segmentName(path.split('.').at(-1) ?? '', locale);
    const only = term.metering[scope as Metering] ?? term.concessionGroup[scope as ConcessionGroup];
    return only && !second ? `${name} (${only})` : name;
  }
  const names = (parts: readonly Subject[]): string =>
    groupBy(parts, ({ path }) => path)
      .map(nameOf)
      .join(', ');
  const tables = (missing: readonly TableSlot[]): string =>
    missing.length === TABLE_SLOTS.length
      ? t('die Netzentgelte', 'the network charges')
      : names(missing.map((path) => ({ path })));

  return {
    names,
    differsIn: (parts: readonly Subject[]) => `${t('Abweichend', 'Differs in')}: ${names(parts)}`,
    oneSheetWith: t('Ein Preisblatt mit', 'One sheet with'),
    reviewFirst: t('Wartet auf die Prüfung von', 'Waits for the review of'),
    completes: (name: string) => t(`Ergänzt „${name}“`, `Completes “${name}”`),
    waitsBriefly: (missing: readonly TableSlot[]) =>
      missing.length > 0
        ? t(`wartet auf ${tables(missing)}`, `waits for ${tables(missing)}`)
        : t('wartet auf die andere Datei', 'waits for the other file'),
    waitsFor: (missing: readonly TableSlot[], { operator, validFrom, status = 'final' }: DraftSheet) => {
      const start = validFrom ? `${t('ab', 'from')} ${locale.date(validFrom)}` : term.undated;
      const sheet = `${operator}, ${start}, ${term.status[status]}`;
      return t(`Wartet auf ${tables(missing)} (${sheet}).`, `Waits for ${tables(missing)} (${sheet}).`);
    },
    addFile: t('Datei einlesen', 'Import the file'),

    onlyInOld: t('Nur im bisherigen Preisblatt', 'Only in the old sheet'),
    stays: t('Bleibt erhalten', 'Is kept'),
    getsLost: t('Geht verloren', 'Will be lost'),
    keep: t('Übernehmen', 'Keep these'),
    keepProvisional: t('Übernehmen, als vorläufig gekennzeichnet', 'Keep these, marked as provisional'),

    against: (year: string, status: Tariff['status']) =>
      `${t('Gegenüber', 'Against')} ${year}${status === 'final' ? '' : ` (${term.status[status]})`}`,
    vanished: (parts: readonly Subject[], year: string) =>
      t(`${year} vorhanden, hier nicht: ${names(parts)}.`, `In ${year}, but not here: ${names(parts)}.`),
    movedByFactor: (name: string, at: string | undefined, figures: string, factor: Decimal) => {
      const place = at ? `${name} ${t('bei', 'at')} ${at}` : name;
      const times = locale.number(factor.toSignificantDigits(2));
      return t(
        `${place}: ${figures}, Faktor ${times}. Richtig gelesen?`,
        `${place}: ${figures}, a factor of ${times}. Is it read right?`,
      );
    },
  };
});
