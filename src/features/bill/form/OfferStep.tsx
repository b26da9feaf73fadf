import type { ReactElement } from 'react';
import { OFFER_KINDS } from '../../../engine';
import { oneOf } from '../../../formats/link/param-values';
import { between } from '../../../formats/values/plausible';
import { useTexts } from '../../../i18n/context';
import { terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { choicesOf, Segmented, SelectField, TextField } from '../../../ui/controls/fields';
import { goToField } from '../../../ui/controls/go-to-field';
import { setParams, typeParam } from '../../../ui/state/location';
import type { BillInput } from '../estimate';
import { CHANGE_SUFFIXES, type PriceChange } from '../offer';
import { ParamNumber } from '../ParamNumber';
import { AssumedRates } from './AssumedRates';
import { PriceQuestion } from './PriceQuestion';
import { WaypointField } from './Quantity';

const PLAUSIBLE_BASE = between(2, 10_000);

function Prices({ input: { params, queries }, suffix }: { input: BillInput; suffix: string }): ReactElement {
  const texts = useTexts(billTexts);
  const term = useTexts(terms);
  const [price, base] = [`price${suffix}`, `base${suffix}`];
  return (
    <>
      <ParamNumber
        name={price}
        kind="rate"
        unit="ct/kWh"
        label={suffix ? texts.newPrice : term.price.energy}
        placeholder={suffix && texts.unchanged}
      />
      <ParamNumber
        name={base}
        kind="amount"
        unit={params.get('basePer') === 'year' ? term.perYear : term.perMonth}
        label={suffix ? texts.newBase : term.part.base}
        placeholder={suffix ? texts.unchanged : '0'}
        plausible={PLAUSIBLE_BASE}
      />
      {!suffix && (
        <Segmented
          hideLabel
          className="col-start-2 -mt-1.5"
          label={texts.basePer}
          value={params.get('basePer') === 'year' ? 'year' : 'month'}
          choices={choicesOf(texts.basePeriods)}
          onChange={(per) => setParams({ basePer: per === 'year' ? per : null })}
        />
      )}
      {queries
        .filter(({ name }) => name === price || name === base)
        .map((query) => (
          <PriceQuestion key={query.name} query={query} params={params} />
        ))}
    </>
  );
}

function Change({ input, change: { suffix, from } }: { input: BillInput; change: PriceChange }): ReactElement {
  const texts = useTexts(billTexts);
  const name = `from${suffix}`;
  const date = input.params.get(name) ?? '';
  const waypoint = input.waypoints.find(({ field }) => field === `until${suffix}`);
  const remove = (): void =>
    setParams(Object.fromEntries(['from', 'price', 'base', 'until'].map((key) => [key + suffix, null])));
  return (
    <fieldset aria-label={texts.priceChange} className="grid grid-cols-2 gap-3 border-line border-t pt-2">
      <TextField
        name={name}
        type="date"
        label={texts.changeFrom}
        value={date}
        error={date && input.period && !from ? texts.changeOutside : undefined}
        onChange={(next) => typeParam(name, next)}
      />
      <Button look="chip" className="mt-7 self-start justify-self-end" onClick={remove}>
        {texts.removeChange}
      </Button>
      <Prices input={input} suffix={suffix} />
      {waypoint && <WaypointField input={input} waypoint={waypoint} />}
    </fieldset>
  );
}

export function OfferStep({ input }: { input: BillInput }): ReactElement {
  const texts = useTexts(billTexts);
  const { params, changes } = input;
  const next = CHANGE_SUFFIXES.find((suffix) => suffix > (changes.at(-1)?.suffix ?? ''));
  function addChange(): void {
    setParams({ [`from${next}`]: '' });
    requestAnimationFrame(() => goToField(`from${next}`));
  }
  return (
    <Card title={texts.offerStep}>
      <div className="grid grid-cols-2 gap-3">
        <Prices input={input} suffix="" />
        <SelectField
          className="col-span-2"
          label={texts.offerKind}
          hint={texts.offerHint}
          value={oneOf(params.get('offer'), OFFER_KINDS) ?? 'gross'}
          choices={choicesOf(texts.offerKinds)}
          onChange={(offer) => setParams({ offer })}
        />
      </div>
      {changes.map((change) => (
        <Change key={change.suffix} input={input} change={change} />
      ))}
      {next && (
        <Button look="chip" className="justify-self-start" onClick={addChange}>
          + {texts.priceChange}
        </Button>
      )}
      <AssumedRates input={input} />
    </Card>
  );
}
