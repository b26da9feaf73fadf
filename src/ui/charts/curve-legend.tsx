import { isInDoubt, sheetWarnings, type TableSlot, type Tariff, tableAt } from '../../engine';
import type { Locale } from '../../i18n/locale';
import { sheetChoiceName, terms } from '../../i18n/terms';
import { chartTexts } from '../../i18n/texts/chart';
import { Caveats } from '../domain/Caveats';
import { BoxSwatch, DiamondSwatch, LineSwatch } from '../domain/Swatch';
import type { LegendItem } from './Legend';

/** The sheets behind the grey band, and their year if they have one in common. */
export interface BandSheets {
  tariffs: readonly Tariff[];
  year?: number;
  /** The drawn sheets of other years that are there only to show their price model. */
  models?: readonly Tariff[];
}

/** Each sheet with its price models and caveats. */
export function sheetLegend(drawn: readonly Tariff[], slots: readonly TableSlot[], locale: Locale): LegendItem[] {
  return drawn.map((tariff) => {
    const models = new Set(slots.flatMap((slot) => tableAt(tariff, slot)?.model ?? []));
    return {
      key: tariff.id,
      tariff,
      swatch: <LineSwatch id={tariff.id} />,
      label: `${sheetChoiceName(tariff, locale)} · ${[...models].map((model) => terms(locale).model[model]).join(', ')}`,
      extra: (
        <Caveats tariff={tariff} warnings={sheetWarnings(tariff, slots).filter(({ code }) => code !== 'provisional')} />
      ),
    };
  });
}

/** The sheets, the band of the others, and the sigmoid's diamond. */
export function curveLegend(
  drawn: readonly Tariff[],
  band: BandSheets,
  slots: readonly TableSlot[],
  locale: Locale,
): LegendItem[] {
  const texts = chartTexts(locale);
  const legend = sheetLegend(drawn, slots, locale).map((item) =>
    item.tariff && band.models?.includes(item.tariff)
      ? { ...item, label: `${item.label} · ${texts.onlyForModel}` }
      : item,
  );
  const inBand = band.tariffs.filter((tariff) => slots.some((slot) => tableAt(tariff, slot)));
  if (inBand.length > 0) {
    const doubt = inBand.some((tariff) => isInDoubt(tariff, slots)) && texts.someDoubtful;
    const label = [texts.band, band.year, doubt].filter(Boolean).join(' ');
    legend.push({ key: ' band', swatch: <BoxSwatch color="var(--color-band)" />, label });
  }
  if (drawn.some((tariff) => slots.some((slot) => tableAt(tariff, slot)?.model === 'sigmoid'))) {
    legend.push({ key: ' turn', swatch: <DiamondSwatch />, label: terms(locale).sigmoid.turningPoint });
  }
  return legend;
}
