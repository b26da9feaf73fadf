import { type ReactElement, useDeferredValue } from 'react';
import { dimensionOf, priceYear, REFERENCE_CASES, type TableSlot, type Tariff, tablesOf } from '../../../engine';
import { TRIAL_HEADER } from '../../../formats/price-sheets/draft';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { QUANTITY_UNIT } from '../../../i18n/terms';
import { partTexts } from '../../../i18n/texts/parts';
import { useCatalogue } from '../../../storage/catalogue';
import {
  changesSince,
  factorOf,
  findOtherYear,
  type PartChange,
  soundParts,
  vanishedSince,
} from '../../../storage/parts/other-year';
import { missingTables } from '../../../storage/parts/parts';
import { isSameEdition } from '../../../storage/sheets';
import { Card } from '../../../ui/controls/Card';
import { NoticeList } from '../../../ui/controls/Notice';
import { percent, ReferenceCases } from '../../../ui/domain/ReferenceCases';
import { drafts, type OpenDraft } from '../draft-store';

function describeRange({ lowest, highest }: PartChange, locale: Locale): string {
  const ends = new Set([lowest, highest].map(({ before, after }) => percent(before, after, locale)));
  return [...ends].join(locale.t(' bis ', ' to '));
}

function describeFactor({ path, suspect }: PartChange, locale: Locale): string[] {
  if (!suspect) return [];
  const { before, after, quantity } = suspect;
  const texts = partTexts(locale);
  const at = quantity && locale.withUnit(quantity, QUANTITY_UNIT[dimensionOf(path as TableSlot)]);
  const [was, is] = [before, after].map((one) =>
    path === 'concession' ? locale.withUnit(one, 'ct/kWh') : locale.euro(one),
  );
  return [
    texts.movedByFactor(
      texts.names([{ path }]),
      at,
      `${is} ${locale.t('statt', 'instead of')} ${was}`,
      factorOf(suspect),
    ),
  ];
}

/** The draft against the operator's nearest other year. */
export function OtherYear({ draft }: { draft: OpenDraft }): ReactElement | null {
  const locale = useLocale();
  const texts = partTexts(locale);
  const { tariffs } = useCatalogue();
  const open = drafts.use();
  const sheet = useDeferredValue(draft.sheet);
  const other = findOtherYear(sheet, tariffs);
  if (!other) return null;

  const sound = soundParts(sheet);
  const changes = changesSince(other, sound);
  const sameYear = [...open.flatMap((one) => (one.key === draft.key ? [] : one.sheet)), ...tariffs].filter(
    (one) => one !== tariffs.find(({ id }) => id === draft.original?.id) && isSameEdition(one, sheet),
  );
  // A file without a price table is known to be only a part.
  const vanished = tablesOf(sheet).length > 0 ? vanishedSince(other, [sheet, ...sameYear]) : [];
  const trial = { ...TRIAL_HEADER, ...sound, ...(missingTables(sound).length === 1 && { rlm: undefined }) } as Tariff;
  const cases = REFERENCE_CASES.filter(({ metering }) => trial[metering] && other[metering]);
  if (changes.length === 0 && vanished.length === 0) return null;

  const year = String(priceYear(other));
  return (
    <Card title={texts.against(year, other.status)}>
      <NoticeList
        items={[
          ...changes.flatMap((change) => describeFactor(change, locale)),
          ...(vanished.length > 0 ? [texts.vanished(vanished, year)] : []),
        ]}
      />
      <dl className="grid text-sm empty:hidden">
        {changes.map((change) => (
          <div
            key={change.path}
            className={`flex justify-between gap-3 py-0.5 ${change.suspect ? 'font-medium text-warn' : ''}`}
          >
            <dt>{texts.names([change])}</dt>
            <dd className="text-right tabular-nums">{describeRange(change, locale)}</dd>
          </div>
        ))}
      </dl>
      {cases.length > 0 && (
        <ReferenceCases cases={cases} pair={[other, trial]} names={[year, sheet.validFrom?.slice(0, 4) ?? '']} />
      )}
    </Card>
  );
}
