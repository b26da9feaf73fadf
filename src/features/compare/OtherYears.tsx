import { type ReactElement, useMemo } from 'react';
import { priceYear, type Tariff } from '../../engine';
import { useLocale } from '../../i18n/context';
import { terms, yearLabel } from '../../i18n/terms';
import { compareTexts } from '../../i18n/texts/compare';
import { useCatalogue } from '../../storage/catalogue';
import { pairParam, siblingsOf } from '../../ui/domain/pairs';
import { hrefToResume, useParams } from '../../ui/state/location';

const NEAREST = 2;

/** Offers the operator's nearest other sheets, for the letter about a price change. */
export function OtherYears({ tariff, except }: { tariff: Tariff; except?: Tariff }): ReactElement[] {
  const locale = useLocale();
  const { tariffs } = useCatalogue();
  const siblings = useMemo(() => siblingsOf(tariff, tariffs), [tariff, tariffs]);
  // The links hold the site as it is typed.
  useParams();
  return siblings
    .filter((other) => other !== except && priceYear(other) !== null)
    .slice(0, NEAREST)
    .map((other) => (
      <a
        key={other.id}
        href={hrefToResume('compare', { pair: pairParam(other, tariff) })}
        className="link py-1 print:hidden"
      >
        {compareTexts(locale).againstYear(
          yearLabel(other, locale) +
            (priceYear(other) === priceYear(tariff) ? ` (${terms(locale).status[other.status]})` : ''),
        )}
      </a>
    ));
}
