import type { ReactElement } from 'react';
import { type Band, dimensionOf, type PriceTable, type TableSlot, tableAt } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { segmentName } from '../../../i18n/paths';
import { PRICE_UNIT, QUANTITY_UNIT, terms } from '../../../i18n/terms';
import { editorTexts } from '../../../i18n/texts/editor';
import { reviewTexts } from '../../../i18n/texts/review';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { choicesOf, SelectField } from '../../../ui/controls/fields';
import { TermHelp } from '../../../ui/domain/TermHelp';
import { useEditing } from './context';
import { EvidenceFold } from './EvidenceFold';
import { setValue, withoutPart } from './edits';
import { choiceOf } from './lists';
import { type FieldSpec, PathField } from './PathField';
import { RowsEditor } from './RowsEditor';

/** Keeps whatever the other model has a place for. Undo brings back the rest. */
function withModel(table: PriceTable | undefined, model: PriceTable['model']): PriceTable {
  if (model === 'sigmoid') return { model, localStamp: '', turningPoint: '', exponent: '', transportStamp: '' };
  const bands: Band[] = table && 'bands' in table ? table.bands : [{ upTo: null, price: '' }];
  const period = table && 'basePer' in table ? { basePer: table.basePer } : {};
  if (model === 'zones') return { model, ...period, bands: bands.map(({ upTo, price }) => ({ upTo, price })) };
  return { model, ...period, bands: bands.map(({ upTo, base = '0', price }) => ({ upTo, base, price })) };
}

export function TableEditor({ slot }: { slot: TableSlot }): ReactElement {
  const locale = useLocale();
  const texts = editorTexts(locale);
  const term = terms(locale);
  const { sheet, doubts, edit } = useEditing();
  const table = tableAt(sheet, slot);
  const dimension = dimensionOf(slot);
  const price: FieldSpec = { type: 'number', kind: 'rate', unit: PRICE_UNIT[dimension] };
  const quantity: FieldSpec = {
    type: 'number',
    kind: dimension === 'energy' ? 'energy' : 'power',
    unit: QUANTITY_UNIT[dimension],
  };

  return (
    <div className="grid gap-2">
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-3">
        <SelectField<string>
          label={segmentName('model', locale)}
          help={table && <TermHelp term={table.model} />}
          value={table?.model ?? ''}
          choices={[...choicesOf(term.model), ['', reviewTexts(locale).noTable]]}
          isDoubtful={doubts.some(({ path }) => path === `${slot}.model` || path === slot)}
          onChange={(model) =>
            edit((state) =>
              model
                ? setValue(
                    setValue(state, `${slot}.model`, model),
                    slot,
                    withModel(table, model as PriceTable['model']),
                  )
                : withoutPart(state, slot),
            )
          }
        />
        {table?.model === 'zones' && (
          <PathField
            path={`${slot}.base`}
            spec={{ type: 'number', kind: 'amount', unit: '€', label: term.part.base, placeholder: texts.noBase }}
          />
        )}
        {table && table.model !== 'sigmoid' && (
          <PathField path={`${slot}.basePer`} spec={{ type: 'choice', choices: choicesOf(texts.basePer) }} />
        )}
        {table?.model === 'sockel' && (
          <PathField path={`${slot}.unitPrice`} spec={{ type: 'choice', choices: choicesOf(texts.unitPrice) }} />
        )}
        {table?.model === 'sigmoid' && (
          <>
            <PathField path={`${slot}.localStamp`} spec={price} />
            <PathField path={`${slot}.transportStamp`} spec={price} />
            <PathField path={`${slot}.turningPoint`} spec={quantity} />
            <PathField path={`${slot}.exponent`} spec={{ type: 'number', kind: 'rate' }} />
            <PathField
              path={`${slot}.priceDecimals`}
              spec={{ type: 'number', kind: 'rate', isInteger: true, unit: texts.places }}
            />
          </>
        )}
        {table && slot === 'rlm.capacity' && (
          <PathField path="rlm.peakRounding" spec={choiceOf(texts.peakRounding, texts.none)} />
        )}
      </div>
      {table && table.model !== 'sigmoid' && (
        <RowsEditor
          path={`${slot}.bands`}
          blank={{ upTo: null, ...(table.model !== 'zones' && { base: '' }), price: '' }}
          columns={[
            ['upTo', { ...quantity, isNullable: true, placeholder: sheetTexts(locale).open }],
            ...(table.model === 'zones'
              ? []
              : [
                  [
                    'base',
                    {
                      type: 'number',
                      kind: 'amount',
                      label: table.model === 'sockel' ? term.sockelAmount : term.part.base,
                      unit: table.basePer === 'month' ? term.perMonth : term.perYear,
                    },
                  ] as [string, FieldSpec],
                ]),
            ['price', { ...price, label: term.price[dimension] }],
          ]}
        />
      )}
      {table && 'bands' in table && table.bands.length === 1 && <p className="text-muted text-xs">{texts.pasteHint}</p>}
      <EvidenceFold path={slot} />
    </div>
  );
}
