import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { type Band, dimensionOf, type PriceTable, type TableSlot, tableAt, tablesOf } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { segmentName } from '../../../i18n/paths';
import { PRICE_UNIT, QUANTITY_UNIT, terms } from '../../../i18n/terms';
import { editorTexts } from '../../../i18n/texts/editor';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { choicesOf, SelectField } from '../../../ui/controls/fields';
import { Notice } from '../../../ui/controls/Notice';
import { TermHelp } from '../../../ui/domain/TermHelp';
import { type FileResult, readSheetFiles } from '../import/read-files';
import { useEditing } from './context';
import { EvidenceFold } from './EvidenceFold';
import { setValue, withoutFigures } from './edits';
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

async function readBlock(text: string): Promise<FileResult | undefined> {
  let result: FileResult | undefined;
  await readSheetFiles([new File([text], 'block.txt')], { onResult: (_, read) => (result = read) });
  return result;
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

  // A block with other columns goes through the same reader as a file.
  const pasting = useMutation({
    mutationFn: async (text: string): Promise<void> => {
      const result = await readBlock(text);
      const draft = result?.ok ? result.value[0] : undefined;
      const found = draft && tablesOf(draft.sheet).find((one) => dimensionOf(one.slot) === dimension);
      if (!draft || !found) throw new Error('No table in the block');
      const brought = draft.doubts
        .filter(({ path }) => path.startsWith(found.slot))
        .map((doubt) => ({ ...doubt, path: doubt.path.replace(found.slot, slot), line: undefined }));
      edit((state) => ({
        ...withoutFigures(setValue(state, slot, found.table), slot),
        doubts: [...state.doubts.filter(({ path }) => !path.startsWith(slot)), ...brought],
      }));
    },
  });

  return (
    <div className="grid gap-2">
      <h3>{term.slot[slot]}</h3>
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-3">
        <SelectField<string>
          label={segmentName('model', locale)}
          help={table && <TermHelp term={table.model} />}
          value={table?.model}
          choices={choicesOf(term.model)}
          isDoubtful={doubts.some(({ path }) => path === `${slot}.model` || path === slot)}
          onChange={(model) =>
            edit((state) =>
              setValue(setValue(state, `${slot}.model`, model), slot, withModel(table, model as PriceTable['model'])),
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
      </div>
      {table && table.model !== 'sigmoid' && (
        <RowsEditor
          path={`${slot}.bands`}
          blank={{ upTo: null, ...(table.model !== 'zones' && { base: '' }), price: '' }}
          onForeignBlock={pasting.mutate}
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
      <EvidenceFold path={slot} />
      {pasting.isError && <Notice tone="danger">{texts.pasteFailed}</Notice>}
    </div>
  );
}
