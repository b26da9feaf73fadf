import { Fragment, type ReactElement } from 'react';
import { type Plan, priceSite, type SiteOffer, sumAmounts, type YearBill } from '../../../engine';
import type { ListedSite } from '../../../formats/site-lists/sites';
import { useLocale } from '../../../i18n/context';
import { describeEstimate, describeOutcome, describeSupply } from '../../../i18n/reports/portfolio-words';
import { daysLabel, sheetName, siteLabel, terms } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { offerTexts } from '../../../i18n/texts/offer';
import { rateTexts } from '../../../i18n/texts/rates';
import { siteTexts } from '../../../i18n/texts/sites';
import { Dialog } from '../../../ui/controls/Dialog';
import { AmountRow, AmountTable, BillTable, GrossRows } from '../../../ui/domain/BillTable';
import { Caveats } from '../../../ui/domain/Caveats';
import { Source } from '../../../ui/domain/Source';

function PartBills({ bill, parts = [], vatPercent }: YearBill & { vatPercent?: string }): ReactElement {
  const locale = useLocale();
  const { total } = terms(locale);
  const { sum } = commonTexts(locale);
  return (
    <>
      {parts.map((part) => {
        const label = `${daysLabel(part, locale)}: ${locale.withUnit(part.site.period?.kwh ?? 0, 'kWh')}`;
        return (
          <Fragment key={part.from}>
            <h3 className="mt-2">{label}</h3>
            <BillTable bill={part.bill} label={label} />
          </Fragment>
        );
      })}
      <h3 className="mt-2">{sum}</h3>
      <AmountTable label={sum}>
        <AmountRow isTotal label={total.networkCharge} amount={bill.networkCharge} />
        <GrossRows bill={bill} vatPercent={vatPercent} />
      </AmountTable>
    </>
  );
}

/** What the offer adds to the operator's net total. */
function OfferLines({ offer: { bill, parts, kwh, ctPerKwh, eurosPerYear } }: { offer: SiteOffer }): ReactElement {
  const locale = useLocale();
  const [texts, rates] = [offerTexts(locale), rateTexts(locale)];
  const { withUnit } = locale;
  const base = Number(eurosPerYear) > 0 ? ` + ${withUnit(eurosPerYear, texts.perYear)}` : '';
  return (
    <>
      <h3 className="mt-2">{texts.title}</h3>
      <AmountTable label={texts.title}>
        <AmountRow label={texts.ofOperator} amount={parts.network.plus(parts.metering).plus(parts.concession)} />
        {bill.levies.map((line) => (
          <AmountRow key={line.levy + line.from} label={rates.name[line.levy]} amount={line.amount}>
            {withUnit(line.kwh, 'kWh')} × {withUnit(line.value, 'ct/kWh')}
            {line.isAssumed && `, ${rates.assumed}`}
          </AmountRow>
        ))}
        <AmountRow label={texts.supply} amount={bill.supply}>
          {withUnit(kwh, 'kWh')} × {withUnit(ctPerKwh, 'ct/kWh')}
          {base}; {texts.margin} {locale.euro(parts.margin)}
        </AmountRow>
        <AmountRow isTotal label={texts.net} amount={bill.net} />
        <AmountRow label={rates.name.vat} amount={sumAmounts(bill.vat)} />
        <AmountRow isTotal label={texts.gross} amount={bill.gross} />
      </AmountTable>
    </>
  );
}

interface BillDialogProps {
  listed: ListedSite;
  /** Among the plan's columns. */
  place: number;
  plan: Plan;
  onClose: () => void;
}

/** One cell of the table, explained to the cent. */
export function BillDialog({ listed, place, plan, onClose }: BillDialogProps): ReactElement | null {
  const locale = useLocale();
  const priced = priceSite(listed, plan);
  const [outcome, column] = [priced.outcomes[place], plan.columns[place]];
  if (!outcome || !column) return null;
  const offer = place === plan.columns.length - 1 ? priced.offer : undefined;
  const vatPercent = offer ? undefined : priced.site.vatPercent;
  const tariff = outcome.tariffs.at(-1);
  const name = tariff ? sheetName(tariff, locale) : column.label;
  const basis = [describeSupply(priced, locale), ...outcome.estimates.map((one) => describeEstimate(one, locale))];
  return (
    <Dialog
      title={`${listed.name || `${siteTexts(locale).line} ${listed.line}`}: ${siteLabel(priced.site, locale)}`}
      onClose={onClose}
    >
      <p className="font-medium">
        {name} {'bill' in outcome && <Caveats tariff={tariff} warnings={outcome.bill.warnings} />}
      </p>
      <p className="text-warn empty:hidden">{basis.filter(Boolean).join(' · ')}</p>
      {!('bill' in outcome) && <p>{describeOutcome(outcome, listed.operator, column, plan, locale)}</p>}
      {'bill' in outcome &&
        (outcome.parts && outcome.parts.length > 1 ? (
          <PartBills bill={outcome.bill} parts={outcome.parts} vatPercent={vatPercent} />
        ) : (
          <BillTable bill={outcome.bill} vatPercent={vatPercent} label={name} />
        ))}
      {offer && <OfferLines offer={offer} />}
      {outcome.tariffs.map((one) => (
        <Source key={one.id} tariff={one} />
      ))}
    </Dialog>
  );
}
