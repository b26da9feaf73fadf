import type { ReactElement } from 'react';
import { FEWEST_HOURS, REFERENCE_CASES, USUAL_HOURS } from '../../engine';
import { PLAUSIBLE } from '../../formats/values/plausible';
import { useLocale } from '../../i18n/context';
import { describeFullLoad } from '../../i18n/problems';
import { terms } from '../../i18n/terms';
import { assumptionTexts } from '../../i18n/texts/assumptions';
import { compareTexts } from '../../i18n/texts/compare';
import { exportTexts } from '../../i18n/texts/exports';
import { DropAnywhere, FileButton } from '../../ui/controls/files';
import { Notice } from '../../ui/controls/Notice';
import { NumberField } from '../../ui/controls/NumberField';
import { useTypedNumbers } from '../../ui/controls/use-typed-numbers';
import { AssumptionsForm } from '../../ui/domain/AssumptionsForm';
import { MeteringSwitch } from '../../ui/domain/MeteringSwitch';
import { TermHelp } from '../../ui/domain/TermHelp';
import { setParams, typeParam } from '../../ui/state/location';
import { droppedProfile } from './profile/state';
import type { SiteInput } from './site-input';

/** The basis of an estimated peak, which can be typed over where it is said. */
function Hours({ input: { hoursText, estimate, annualKwh } }: { input: SiteInput }): ReactElement {
  const locale = useLocale();
  const texts = compareTexts(locale);
  const { fields } = useTypedNumbers(
    [hoursText],
    'amount',
    (hours) => Number(hours) >= FEWEST_HOURS,
    ([hours = '']) => typeParam('hours', hours),
  );
  const isWrong = annualKwh !== undefined && !estimate;
  return (
    <span className={isWrong ? 'font-medium text-danger' : 'text-warn'}>
      {assumptionTexts(locale).estimatedFrom}{' '}
      <span className="whitespace-nowrap">
        <input
          aria-label={texts.hours}
          aria-invalid={isWrong}
          inputMode="decimal"
          className="inline-input"
          value={fields[0]?.text}
          placeholder={locale.number(USUAL_HOURS)}
          onChange={({ target }) => fields[0]?.type(target.value)}
        />{' '}
        h
      </span>
      {isWrong && <span role="alert"> {texts.hoursFault}</span>}
    </span>
  );
}

/** The two fields that stay in sight while the page scrolls. */
export function QuantityFields({ input }: { input: SiteInput }): ReactElement {
  const locale = useLocale();
  const texts = compareTexts(locale);
  const term = terms(locale);
  const { annualKwh, peakKw } = input;
  const hours = annualKwh && Number(peakKw) > 0 ? Number(annualKwh) / Number(peakKw) : undefined;
  const hoursText = hours === undefined ? '' : ` · ${texts.fullLoadHours(locale.number(hours, 0))}`;
  const isEstimated = input.peakFault === 'missing' && input.kwText === '';
  const peakHint = peakKw ? `= ${locale.withUnit(peakKw, 'kW')}${hoursText}` : texts.peakOptional;
  return (
    <div className="large-fields grid grid-cols-2 gap-3">
      <NumberField
        alwaysEchoes
        label={term.annualKwh}
        help={<TermHelp term="annualKwh" />}
        kind="energy"
        plausible={PLAUSIBLE.annualKwh}
        unit="kWh"
        value={input.kwhText}
        onChange={(value) => typeParam('kwh', value, { basis: null })}
        hint={annualKwh && `= ${locale.withUnit(annualKwh, 'kWh')}`}
        error={annualKwh === undefined ? texts.enterConsumption : undefined}
      />
      <NumberField
        alwaysEchoes
        label={term.peakKw}
        help={<TermHelp term="peakKw" />}
        kind="power"
        plausible={PLAUSIBLE.peakKw}
        unit="kW"
        value={input.kwText}
        onChange={(value) => typeParam('kw', value || null)}
        placeholder={input.estimate && `≈ ${locale.number(input.estimate.peakKw)}`}
        hint={isEstimated ? <Hours input={input} /> : peakHint}
        error={input.peakFault === 'impossible' ? describeFullLoad(hours && Math.ceil(hours), locale) : undefined}
      />
    </div>
  );
}

/** The other ways to fill in the two fields. */
export function Shortcuts({ input }: { input: SiteInput }): ReactElement {
  const locale = useLocale();
  const texts = compareTexts(locale);
  return (
    <div className="flex items-center gap-1.5 p-0.5 max-lg:overflow-x-auto lg:flex-wrap print:hidden">
      <fieldset aria-label={texts.presets} className="flex shrink-0 items-center gap-1.5 max-sm:order-last">
        <span className="text-muted text-xs max-xl:hidden">{texts.presets}</span>
        {REFERENCE_CASES.map(({ annualKwh, peakKw }) => (
          <button
            key={annualKwh}
            type="button"
            className="chip"
            aria-pressed={input.annualKwh === annualKwh && input.peakKw === peakKw && !input.estimate}
            onClick={() => setParams({ kwh: annualKwh, kw: peakKw ?? null, type: null, basis: null })}
          >
            {locale.short(Number(annualKwh))} kWh{peakKw && `, ${locale.withUnit(peakKw, 'kW')}`}
          </button>
        ))}
      </fieldset>
      <FileButton look="chip" label={texts.loadProfile} onFiles={droppedProfile.drop} />
    </div>
  );
}

export function SiteOptions({ input }: { input: SiteInput }): ReactElement {
  const locale = useLocale();
  const texts = compareTexts(locale);
  const term = terms(locale);
  return (
    <>
      <DropAnywhere hint={texts.dropProfile} onFiles={droppedProfile.drop} />
      <div className="print:hidden">
        <AssumptionsForm assumptions={input.assumptions} site={input.site} firstSummary={term.metering[input.metering]}>
          <MeteringSwitch suggested={input.suggested} />
        </AssumptionsForm>
      </div>
      {input.basis && <Notice>{exportTexts(locale).basisOfQuantity[input.basis]}</Notice>}
    </>
  );
}
