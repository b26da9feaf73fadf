import type { ReactElement } from 'react';
import { PLAUSIBLE } from '../../../formats/values/plausible';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { billTexts } from '../../../i18n/texts/bill';
import { checkTexts } from '../../../i18n/texts/bill-check';
import { rateTexts } from '../../../i18n/texts/rates';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { goToField } from '../../../ui/controls/go-to-field';
import { Notice } from '../../../ui/controls/Notice';
import { Stats } from '../../../ui/controls/Stats';
import { setParams } from '../../../ui/state/location';
import { type BillInput, type PricedEstimate, rateParam } from '../estimate';
import { FieldLinks } from '../FieldLinks';
import { ParamNumber } from '../ParamNumber';
import { type Alternative, settle, type Verdict } from '../settlement';

function describeAlternative({ key, value }: Alternative, locale: Locale): string {
  const texts = billTexts(locale);
  if (key === 'vatBy') return `${rateTexts(locale).name.vat}: ${texts.vatMethods[value]}`;
  if (key === 'months') return `${texts.invoiceMethod}: ${texts.invoiceMonths[value]}`;
  if (key === 'monthsBy') return `${texts.invoiceMethod}: ${texts.invoiceBy[value]}`;
  if (key === 'offer') return texts.offerKinds[value];
  return key === 'basePer' ? `${texts.basePer} ${texts.basePeriods[value]}` : `${texts.uses[value]}`;
}

function VerdictNotice({ verdict, input }: { verdict: Verdict; input: BillInput }): ReactElement {
  const locale = useLocale();
  const texts = checkTexts(locale).totalCheck;
  if (verdict.code === 'assumed') {
    return (
      <Notice>
        {texts.differs(locale.euro(verdict.difference.abs()), verdict.difference.isPositive())} {texts.assumed}{' '}
        <FieldLinks fields={verdict.rates.map(rateParam)} input={input} />
      </Notice>
    );
  }
  if (verdict.code === 'unknown') {
    return (
      <Notice>
        {texts.unknown[verdict.reason]}{' '}
        {verdict.reason !== 'estimated' && (
          <Button look="link" className="print:hidden" onClick={() => goToField('price')}>
            {texts.toTariff}
          </Button>
        )}
      </Notice>
    );
  }
  const { code, difference, fitting } = verdict;
  const amount = locale.euro(difference.abs());
  if (code === 'fits')
    return <Notice tone="good">{difference.isZero() ? texts.fitsExactly : texts.fits(amount)}</Notice>;
  return (
    <Notice>
      {texts.differs(amount, difference.isPositive())}{' '}
      {fitting ? texts.fitsWith(describeAlternative(fitting, locale)) : texts.unexplained}{' '}
      {fitting && (
        <Button look="link" className="print:hidden" onClick={() => setParams({ [fitting.key]: fitting.value })}>
          {checkTexts(locale).take}
        </Button>
      )}
    </Notice>
  );
}

/** Holds the supplier's total against ours, and the instalments against the total. */
export function TotalCheck({ estimate }: { estimate: PricedEstimate }): ReactElement {
  const locale = useLocale();
  const texts = checkTexts(locale).totalCheck;
  const { verdict, balance } = settle(estimate);
  const field = { kind: 'amount', unit: '€', plausible: PLAUSIBLE.euros } as const;
  return (
    <Card title={texts.title} className={verdict || balance ? 'break-inside-avoid print:gap-1' : 'print:hidden'}>
      <div className="stated grid grid-cols-2 items-start gap-x-3 gap-y-1 sm:grid-cols-3 print:grid-cols-3">
        <ParamNumber
          {...field}
          name="billed"
          label={texts.billed}
          hint={<span className="print:hidden">{texts.billedHint}</span>}
        />
        <ParamNumber
          {...field}
          name="paid"
          label={texts.paid}
          hint={<span className="print:hidden">{texts.paidHint}</span>}
        />
        <div role="status" className="max-sm:col-span-2 sm:pt-1 sm:pl-4">
          {balance && (
            <Stats
              items={[
                {
                  label: balance.amount.isNegative() ? texts.refund : texts.due,
                  value: locale.euro(balance.amount.abs()),
                  detail: texts.balanceOf[balance.of],
                },
              ]}
            />
          )}
        </div>
      </div>
      {verdict && <VerdictNotice verdict={verdict} input={estimate.input} />}
    </Card>
  );
}
