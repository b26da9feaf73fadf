import type { ReactElement, ReactNode } from 'react';
import {
  type Assumptions,
  DEVICES,
  invalidRates,
  METER_SIZES,
  RATE_LIMITS,
  type RateKey,
  type Site,
  suggestMeterSize,
  TOWN_SIZES,
} from '../../engine';
import { toggled } from '../../formats/link/param-values';
import { summariseAssumptions, townLabel } from '../../i18n/assumptions';
import { useLocale } from '../../i18n/context';
import { meterSizeLabel, terms } from '../../i18n/terms';
import { assumptionTexts } from '../../i18n/texts/assumptions';
import { Fold } from '../controls/Fold';
import { CheckField, type Choice, choicesOf, type FieldProps, SelectField } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { type ParamChanges, setParams, typeParam } from '../state/location';
import { TermHelp } from './TermHelp';

interface AssumptionsProps {
  assumptions: Assumptions;
  /** The one site that the defaults are worked out for, if there is one. */
  site?: Site;
  /** Leaves out what households do not have. */
  isHousehold?: boolean;
  /** The percentages that the view offers. Without VAT, the form is the bill's narrow one. */
  rates?: readonly ('rebate' | 'vat')[];
  /** Hears of each change, after the link. */
  onChange?: (changes: ParamChanges) => void;
  /** A view's own assumption, which comes first: its field, and its words in the summary. */
  children?: ReactNode;
  firstSummary?: string;
}

function choose({ onChange }: AssumptionsProps, changes: ParamChanges): void {
  setParams(changes);
  onChange?.(changes);
}

function RateField({
  form: { assumptions, onChange },
  name,
  unit,
  ...field
}: FieldProps & { form: AssumptionsProps; name: RateKey; unit: string }): ReactElement {
  const locale = useLocale();
  const texts = assumptionTexts(locale);
  const problem = assumptions[name] === '' ? texts.vatMissing : texts.atMost(locale.withUnit(RATE_LIMITS[name], unit));
  return (
    <NumberField
      {...field}
      kind="rate"
      unit={unit}
      value={assumptions[name]}
      name={name}
      error={invalidRates(assumptions).includes(name) ? problem : undefined}
      onChange={(value) => {
        typeParam(name, value);
        onChange?.({ [name]: value });
      }}
    />
  );
}

function MeterFields(form: AssumptionsProps): ReactElement {
  const { site, isHousehold } = form;
  const { meter, meterType = '', reading, devices } = form.assumptions;
  const locale = useLocale();
  const texts = assumptionTexts(locale);
  const term = terms(locale);
  const sizes = METER_SIZES.map((size): Choice<string> => [size, meterSizeLabel(size, locale)]);
  const estimate = site ? meterSizeLabel(suggestMeterSize(site.annualKwh, site.peakKw), locale) : texts.bySite;
  return (
    <>
      <SelectField
        label={term.meterSize}
        help={<TermHelp term="meterSize" />}
        value={meter}
        choices={[['auto', texts.estimated(estimate)], ['none', texts.leaveOut], ...sizes]}
        onChange={(meter) => choose(form, { meter })}
      />
      {meter !== 'none' && !isHousehold && (
        <SelectField<string>
          label={term.meterType}
          help={<TermHelp term="meterType" />}
          value={meterType}
          choices={[['', texts.notKnown], ...choicesOf(term.meterTypes)]}
          onChange={(type) => choose(form, { meterType: type || null })}
        />
      )}
      {meter !== 'none' && (
        <SelectField<string>
          label={term.readingInterval}
          value={reading === 'standard' ? 'auto' : reading}
          choices={[['auto', term.standardReading], ...choicesOf(term.interval)]}
          onChange={(reading) => choose(form, { reading })}
        />
      )}
      {meter !== 'none' && !isHousehold && (
        <fieldset className="col-span-full">
          <legend className="field-label">
            {term.devices}
            <TermHelp term="devices" />
          </legend>
          <div className="flex flex-wrap gap-x-4">
            {DEVICES.map((device) => (
              <CheckField
                key={device}
                label={term.device[device]}
                checked={devices.includes(device)}
                onChange={() => choose(form, { devices: toggled(devices, device).join(',') || null })}
              />
            ))}
          </div>
        </fieldset>
      )}
    </>
  );
}

function LevyFields(form: AssumptionsProps): ReactElement {
  const { assumptions, isHousehold } = form;
  const locale = useLocale();
  const texts = assumptionTexts(locale);
  const term = terms(locale);
  const { levy, town, exempt } = assumptions;
  return (
    <>
      <SelectField<string>
        className="col-start-1"
        label={term.part.concession}
        help={<TermHelp term="concession" />}
        value={levy}
        choices={[...choicesOf(term.concessionGroup), ['none', texts.leaveOut]]}
        onChange={(levy) => choose(form, { levy })}
      />
      {levy !== 'none' && (
        <RateField
          form={form}
          name="levyRate"
          unit="ct/kWh"
          label={texts.ownRate}
          hint={assumptions.levyRate ? undefined : texts.ownRateHint}
        />
      )}
      {(levy === 'tariff' || levy === 'cooking') && (
        <SelectField
          className="col-span-2"
          label={term.inhabitants}
          value={town}
          choices={TOWN_SIZES.map((size) => [size, townLabel(size, locale)])}
          onChange={(town) => choose(form, { town })}
        />
      )}
      {levy === 'special' && (!isHousehold || exempt) && (
        <div className="col-span-2 md:pt-6">
          <CheckField
            label={texts.exempt}
            help={<TermHelp term="exempt" />}
            checked={exempt}
            onChange={(on) => choose(form, { exempt: on ? '1' : null })}
          />
        </div>
      )}
    </>
  );
}

/** Meter, concession levy, rebate and VAT: folded away, with the values in force shown on the fold. */
export function AssumptionsForm(props: AssumptionsProps): ReactElement {
  const { assumptions, site, rates = ['rebate', 'vat'], children, firstSummary = [] } = props;
  const locale = useLocale();
  const texts = assumptionTexts(locale);
  const term = terms(locale);
  const isValid = invalidRates(assumptions).length === 0;
  const summary = (
    <>
      <span className="font-medium">{texts.title}: </span>
      {isValid ? (
        <span className="text-muted">
          {[firstSummary, summariseAssumptions(assumptions, site, locale, rates)].flat().join(' · ')}
        </span>
      ) : (
        <span className="font-medium text-danger">{texts.invalid}</span>
      )}
    </>
  );
  return (
    <Fold summary={summary} startsOpen={!isValid}>
      <div
        className={`grid max-w-4xl grid-cols-2 gap-3 pb-2 print:hidden ${rates.includes('vat') ? 'md:grid-cols-4' : ''}`}
      >
        {children}
        <MeterFields {...props} />
        <LevyFields {...props} />
        {rates.includes('rebate') && (
          <RateField
            className="col-start-1"
            form={props}
            name="rebate"
            unit="%"
            label={term.part.rebate}
            help={<TermHelp term="rebate" />}
          />
        )}
        {rates.includes('vat') && <RateField form={props} name="vat" unit="%" label={term.part.vat} />}
      </div>
    </Fold>
  );
}
