import type { ClipboardEvent, ReactElement } from 'react';
import { useLocale } from '../../../i18n/context';
import { describePath, segmentName } from '../../../i18n/paths';
import { editorTexts } from '../../../i18n/texts/editor';
import { Button } from '../../../ui/controls/Button';
import { Scroller } from '../../../ui/controls/Scroller';
import { openFrame } from '../repair/framing';
import { useEditing } from './context';
import { spliceRow, valueAt } from './edits';
import { type FieldSpec, PathField } from './PathField';
import { blockOf, fillsCells, pasteBlock, type RowsSpec, withoutTitles } from './paste';
import { partOf } from './standing';

/** Edits any list of the sheet as a table. */
export function RowsEditor(spec: RowsSpec): ReactElement {
  const { path, columns, blank } = spec;
  const locale = useLocale();
  const texts = editorTexts(locale);
  const { sheet, edit } = useEditing();
  const rows = (valueAt(sheet, path) as unknown[] | undefined) ?? [];
  const part = partOf(path, sheet);
  const name = describePath(path, locale);
  const heading = (key: string, field: FieldSpec): string =>
    [field.label ?? segmentName(key.split('.').at(-1) ?? '', locale), 'unit' in field && field.unit]
      .filter(Boolean)
      .join(' ');

  function paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData.getData('text/plain');
    const block = blockOf(text);
    if (!block) return;
    event.preventDefault();
    if (part && !fillsCells(block, spec, { row, column })) openFrame({ figures: [], pasted: text, part });
    else edit((state) => pasteBlock(state, spec, withoutTitles(block, spec), { row, column }, locale.decimalMark));
  }

  return (
    <div className="grid justify-items-start gap-1">
      {rows.length > 0 && (
        <Scroller label={name} className="w-full">
          <table className="edit-table" aria-label={name}>
            <thead>
              <tr>
                {columns.map(([key, field]) => (
                  <th key={key} scope="col" data-type={field.type} data-width={field.width}>
                    {heading(key, field)}
                  </th>
                ))}
                <th scope="col" className="w-0">
                  <span className="sr-only">{texts.rowActions}</span>
                </th>
              </tr>
            </thead>
            <tbody>
              {[...rows.keys()].map((row) => {
                const place = describePath(`${path}.${row}`, locale);
                return (
                  <tr key={row}>
                    {columns.map(([key, field], column) => (
                      <td key={key} onPaste={(event) => paste(event, row, column)}>
                        <PathField
                          hideLabel
                          path={key ? `${path}.${row}.${key}` : `${path}.${row}`}
                          spec={field}
                          label={`${place}: ${heading(key, field)}`}
                        />
                      </td>
                    ))}
                    <td className="whitespace-nowrap">
                      {path.endsWith('bands') && (
                        <button
                          type="button"
                          className="icon-button"
                          aria-label={texts.insertRow(place)}
                          title={texts.insertRow(place)}
                          onClick={() => edit((state) => spliceRow(state, path, row, blank))}
                        >
                          +
                        </button>
                      )}
                      <button
                        type="button"
                        className="icon-button"
                        aria-label={texts.removeRow(place)}
                        title={texts.removeRow(place)}
                        onClick={() => edit((state) => spliceRow(state, path, row))}
                      >
                        ×
                      </button>
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </Scroller>
      )}
      <Button
        look="chip"
        aria-label={`${texts.addRow}: ${name}`}
        onClick={() => edit((state) => spliceRow(state, path, rows.length, blank))}
      >
        + {texts.addRow}
      </Button>
    </div>
  );
}

export function Lists({ specs }: { specs: readonly RowsSpec[] }): ReactElement[] {
  const locale = useLocale();
  return specs.map((spec) => (
    <div key={spec.path} className="grid gap-1">
      <h3>{segmentName(spec.path.split('.').at(-1) ?? '', locale)}</h3>
      <RowsEditor {...spec} />
    </div>
  ));
}
