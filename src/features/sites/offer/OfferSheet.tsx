import type { ReactElement, ReactNode } from 'react';
import { centsPerKwh, isOneYear } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import type { CustomerOffer, OfferedSite } from '../../../i18n/reports/customer-offer';
import { marked } from '../../../i18n/reports/portfolio-words';
import { CT_PLACES } from '../../../i18n/reports/tender-columns';
import { daysLabel, terms } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { offerTexts } from '../../../i18n/texts/offer';
import { siteTexts } from '../../../i18n/texts/sites';
import { DataTable } from '../../../ui/controls/DataTable';
import { Notice } from '../../../ui/controls/Notice';
import { useShowMore } from '../../../ui/controls/ShowMore';
import { Facts, ReportHead } from '../../../ui/domain/Report';
import { MAX_PRINTED_ROWS } from '../summary/PrintedReport';

const FIRST_SITES = 100;

function Sites({ sites }: { sites: readonly OfferedSite[] }): ReactElement {
  const locale = useLocale();
  const [texts, ofSites] = [offerTexts(locale), siteTexts(locale)];
  const { shown, button } = useShowMore(sites.length, FIRST_SITES);
  if (shown > MAX_PRINTED_ROWS && sites.length > MAX_PRINTED_ROWS)
    return <Notice>{ofSites.tooLongToPrint(locale.number(MAX_PRINTED_ROWS))}</Notice>;
  const lines = (first: string, ...more: (string | false | undefined)[]): ReactNode => (
    <>
      {first} <span className="block font-normal text-muted text-xs">{more.filter(Boolean).join(' · ')}</span>
    </>
  );
  const rows = sites.slice(0, shown).map(({ name, id, address, operator, note, priced }): ReactNode[] => {
    const days = priced && !isOneYear(priced) && daysLabel(priced, locale);
    const labels = [lines(name, id, address), lines(operator, days, note)];
    if (!priced) return [...labels, '–', '–', '–', '–'];
    const { kwh, peakKw, ctPerKwh, eurosPerYear, net, isEstimated } = priced;
    const rate = centsPerKwh(net, kwh);
    return [
      ...labels,
      lines(locale.number(kwh, 0), peakKw && locale.withUnit(peakKw, 'kW')),
      lines(
        locale.number(ctPerKwh),
        Number(eurosPerYear) > 0 && `+ ${locale.withUnit(eurosPerYear, texts.perYear, 2)}`,
      ),
      marked(locale.euro(net), isEstimated),
      rate ? locale.number(rate, CT_PLACES) : '–',
    ];
  });
  return (
    <>
      <DataTable
        label={ofSites.title}
        className="printed-sites wide-figures"
        textColumns={2}
        details={[1, 3, 5]}
        headings={[
          ofSites.role.name,
          ofSites.role.operator,
          'kWh',
          `${texts.energyPrice} ct/kWh`,
          terms(locale).total.net,
          `${texts.allIn} ct/kWh`,
        ]}
        rows={rows}
      />
      {button}
    </>
  );
}

/** The offer as the customer gets it, on screen and on paper. */
export function OfferSheet({ offer, parties }: { offer: CustomerOffer; parties: [string, string][] }): ReactElement {
  const locale = useLocale();
  const texts = offerTexts(locale);
  const { item, amount } = commonTexts(locale);
  const rows = offer.sums.map((line) =>
    [line.label, marked(locale.euro(line.amount), line.isTotal && offer.isEstimated), line.rate].map((text) =>
      line.isTotal ? <strong key={text}>{text}</strong> : text,
    ),
  );
  return (
    <article aria-label={texts.heading} className="offer-sheet card grid max-w-4xl gap-5">
      <ReportHead title={texts.heading} inputs={[...parties, ...offer.facts]} />
      <DataTable
        label={texts.title}
        className="max-w-xl"
        details={[2]}
        headings={[item, amount, texts.perKwh]}
        rows={rows}
      />
      <Facts rows={offer.conditions} />
      <div>
        <h2 className="mb-1">{siteTexts(locale).title}</h2>
        <Sites sites={offer.sites} />
      </div>
    </article>
  );
}
