import type { ReactElement } from 'react';
import { METERINGS, type Metering, meteringOf, SHEET_PARTS, TABLE_SLOTS } from '../../../engine';
import { toggled } from '../../../formats/link/param-values';
import { useLocale } from '../../../i18n/context';
import { segmentName } from '../../../i18n/paths';
import { terms } from '../../../i18n/terms';
import { editorTexts } from '../../../i18n/texts/editor';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { Card } from '../../../ui/controls/Card';
import { Fold } from '../../../ui/controls/Fold';
import { CheckField } from '../../../ui/controls/fields';
import { BLANK_TABLE } from '../drafts';
import { useEditing } from './context';
import { setValue } from './edits';
import { choiceOf, doubtsSpec, listSpecs } from './lists';
import { PathField } from './PathField';
import type { RowsSpec } from './paste';
import { RowsEditor } from './RowsEditor';
import { TableEditor } from './TableEditor';

function Lists({ specs }: { specs: readonly RowsSpec[] }): ReactElement[] {
  const locale = useLocale();
  return specs.map((spec) => (
    <div key={spec.path} className="grid gap-1">
      <h3>{segmentName(spec.path.split('.').at(-1) ?? '', locale)}</h3>
      <RowsEditor {...spec} />
    </div>
  ));
}

function General(): ReactElement {
  const locale = useLocale();
  const texts = editorTexts(locale);
  return (
    <Card title={texts.general}>
      <div className="grid grid-cols-2 gap-3">
        <PathField className="col-span-2" path="operator" spec={{ type: 'text' }} />
        <PathField path="validFrom" spec={{ type: 'date' }} />
        <PathField path="validTo" spec={{ type: 'date' }} />
        <PathField path="status" spec={choiceOf(terms(locale).status)} />
        <PathField path="upstreamIncluded" spec={{ ...choiceOf(texts.upstream, texts.notStated), isBoolean: true }} />
        <PathField className="col-span-2" path="source.title" spec={{ type: 'text', label: terms(locale).source }} />
      </div>
    </Card>
  );
}

function Prices({ metering }: { metering: Metering }): ReactElement {
  const texts = editorTexts(useLocale());
  const { sheet, edit } = useEditing();
  const blank = metering === 'slp' ? { energy: BLANK_TABLE } : { energy: BLANK_TABLE, capacity: BLANK_TABLE };
  return (
    <div className="card grid gap-3">
      <div className="font-semibold">
        <CheckField
          label={texts.has[metering]}
          checked={Boolean(sheet[metering])}
          onChange={(has) => edit((state) => setValue(state, metering, has ? blank : undefined))}
        />
      </div>
      {sheet[metering] && (
        <>
          {TABLE_SLOTS.filter((slot) => meteringOf(slot) === metering).map((slot) => (
            <TableEditor key={slot} slot={slot} />
          ))}
          {metering === 'rlm' && (
            <PathField className="max-w-64" path="rlm.peakRounding" spec={choiceOf(texts.peakRounding, texts.none)} />
          )}
          <p className="text-muted text-xs">{texts.pasteHint}</p>
        </>
      )}
    </div>
  );
}

function More({ hasFixedId }: { hasFixedId: boolean }): ReactElement {
  const locale = useLocale();
  const texts = editorTexts(locale);
  const { sheet, edit } = useEditing();
  const missing = sheet.provenance?.notTranscribed ?? [];
  return (
    <Fold className="card" summary={<span className="font-semibold">{texts.more}</span>}>
      <div className="grid gap-3">
        <div className="grid grid-cols-2 gap-3">
          <PathField path="rounding" spec={choiceOf(texts.rounding)} />
          {!hasFixedId && <PathField path="id" spec={{ type: 'text' }} hint={texts.idHint} />}
          <PathField
            className="col-span-2"
            path="source.url"
            spec={{ type: 'text', label: `${terms(locale).source}: ${segmentName('url', locale)}` }}
          />
          <PathField
            path="provenance.kind"
            spec={{ ...choiceOf(texts.provenance), label: segmentName('provenance', locale) }}
          />
          <PathField path="provenance.credit" spec={{ type: 'text' }} />
          <PathField
            className="col-span-2"
            path="provenance.url"
            spec={{ type: 'text', label: `${segmentName('credit', locale)}: ${segmentName('url', locale)}` }}
          />
        </div>
        <fieldset className="flex flex-wrap gap-x-4">
          <legend className="field-label">{segmentName('notTranscribed', locale)}</legend>
          {SHEET_PARTS.filter((part) => !sheet[part]).map((part) => (
            <CheckField
              key={part}
              label={segmentName(part, locale)}
              checked={missing.includes(part)}
              onChange={() => edit((state) => setValue(state, 'provenance.notTranscribed', toggled(missing, part)))}
            />
          ))}
        </fieldset>
        <Lists specs={[...listSpecs(locale).notes, doubtsSpec(sheet.doubts, locale)]} />
      </div>
    </Fold>
  );
}

/** Every part of the sheet format as fields. */
export function SheetForm({ hasFixedId }: { hasFixedId: boolean }): ReactElement {
  const locale = useLocale();
  const { sheet, edit } = useEditing();
  const billing = sheet.metering?.billing;
  return (
    <>
      <General />
      {METERINGS.map((metering) => (
        <Prices key={metering} metering={metering} />
      ))}
      <Card title={sheetTexts(locale).fees}>
        <Lists specs={listSpecs(locale).fees} />
        {!billing?.length && (sheet.validFrom ?? '2017') < '2017' && (
          <CheckField
            label={editorTexts(locale).noBilling}
            checked={billing !== undefined}
            onChange={(isFree) => edit((state) => setValue(state, 'metering.billing', isFree ? [] : undefined))}
          />
        )}
      </Card>
      <Card title={sheetTexts(locale).examples}>
        {listSpecs(locale).examples.map((spec) => (
          <RowsEditor key={spec.path} {...spec} />
        ))}
      </Card>
      <More hasFixedId={hasFixedId} />
    </>
  );
}
