import { Fragment, type ReactElement } from 'react';
import { type Plan, type PlanColumn, priceCell, siteOf, type YearBill } from '../../../engine';
import type { ListedSite } from '../../../formats/site-lists/sites';
import { useLocale } from '../../../i18n/context';
import { describeOutcome } from '../../../i18n/reports/portfolio-words';
import { daysLabel, sheetName, siteLabel, terms } from '../../../i18n/terms';
import { siteTexts } from '../../../i18n/texts/sites';
import { Dialog } from '../../../ui/controls/Dialog';
import { AmountRow, AmountTable, BillTable, GrossRows } from '../../../ui/domain/BillTable';
import { Caveats } from '../../../ui/domain/Caveats';
import { Source } from '../../../ui/domain/Source';

function PartBills({ bill, parts = [], vatPercent }: YearBill & { vatPercent?: string }): ReactElement {
  const locale = useLocale();
  const { total } = terms(locale);
  const { wholeYear } = siteTexts(locale);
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
      <h3 className="mt-2">{wholeYear}</h3>
      <AmountTable label={wholeYear}>
        <AmountRow isTotal label={total.networkCharge} amount={bill.networkCharge} />
        <GrossRows bill={bill} vatPercent={vatPercent} />
      </AmountTable>
    </>
  );
}

interface BillDialogProps {
  listed: ListedSite;
  column: PlanColumn;
  plan: Plan;
  onClose: () => void;
}

/** One cell of the table, explained to the cent. */
export function BillDialog({ listed, column, plan, onClose }: BillDialogProps): ReactElement {
  const locale = useLocale();
  const site = siteOf(listed, plan.assumptions);
  const { vatPercent } = site;
  const outcome = priceCell(site, listed.operator, column, plan.total);
  const tariff = outcome.tariffs.at(-1);
  const name = tariff ? sheetName(tariff, locale) : column.label;
  return (
    <Dialog
      title={`${listed.name || `${siteTexts(locale).line} ${listed.line}`}: ${siteLabel(site, locale)}`}
      onClose={onClose}
    >
      <p className="font-medium">
        {name} {'bill' in outcome && <Caveats tariff={tariff} warnings={outcome.bill.warnings} />}
      </p>
      {!('bill' in outcome) && <p>{describeOutcome(outcome, listed.operator, column, locale)}</p>}
      {'bill' in outcome &&
        (outcome.parts ? (
          <PartBills bill={outcome.bill} parts={outcome.parts} vatPercent={vatPercent} />
        ) : (
          <BillTable bill={outcome.bill} vatPercent={vatPercent} label={name} />
        ))}
      {outcome.tariffs.map((one) => (
        <Source key={one.id} tariff={one} />
      ))}
    </Dialog>
  );
}
