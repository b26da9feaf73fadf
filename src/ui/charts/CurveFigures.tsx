import type { ReactElement } from 'react';
import type { Tariff } from '../../engine';
import { useTexts } from '../../i18n/context';
import { chartTexts } from '../../i18n/texts/chart';
import { Scroller } from '../Scroller';
import { LineSwatch } from '../Swatch';
import type { CurveRow } from './curve-data';
import type { CurveWords } from './curve-words';

interface FiguresProps {
  drawn: readonly Tariff[];
  words: CurveWords;
}

export function CurveTooltip({ row, drawn, words }: FiguresProps & { row: CurveRow | undefined }): ReactElement | null {
  const texts = useTexts(chartTexts);
  if (!row) return null;
  return (
    <div className="tooltip">
      <strong className="col-span-2">{words.quantity(row)}</strong>
      {drawn.map((tariff, index) => (
        <div key={tariff.id} className="contents">
          <span className="truncate">
            <LineSwatch id={tariff.id} /> {words.names[index]}
          </span>
          <span className="figure">{words.value(row.values[index])}</span>
        </div>
      ))}
      {row.span && (
        <span className="col-span-2 text-muted">
          {texts.band}: {words.span(row.span)}
        </span>
      )}
    </div>
  );
}

export function CurveTable({
  rows,
  own,
  drawn,
  words,
}: FiguresProps & { rows: readonly CurveRow[]; own?: CurveRow }): ReactElement {
  const texts = useTexts(chartTexts);
  const hasBand = rows.some((row) => row.span);
  const line = (row: CurveRow, label: string): ReactElement => (
    <tr key={label}>
      <th scope="row" className="figure">
        {label}
      </th>
      {drawn.map((tariff, index) => (
        <td key={tariff.id} className="figure">
          {words.value(row.values[index])}
        </td>
      ))}
      {hasBand && <td className="figure">{words.span(row.span)}</td>}
    </tr>
  );
  return (
    <Scroller label={words.valueTitle} className="max-h-80">
      <table className="data-table text-xs" aria-label={words.valueTitle}>
        <thead>
          <tr>
            {[words.quantityTitle, ...words.names, ...(hasBand ? [texts.band] : [])].map((name, index) => (
              <th key={drawn[index - 1]?.id ?? name} scope="col" className="text-right">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {own && line(own, `${texts.yourPoint}: ${words.quantity(own)}`)}
          {rows.map((row) => line(row, words.quantity(row)))}
        </tbody>
      </table>
    </Scroller>
  );
}
