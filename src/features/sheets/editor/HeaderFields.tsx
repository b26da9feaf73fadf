import type { ReactElement } from 'react';
import { SHEET_PARTS } from '../../../engine';
import { toggled } from '../../../formats/link/param-values';
import { useLocale } from '../../../i18n/context';
import { segmentName } from '../../../i18n/paths';
import { terms } from '../../../i18n/terms';
import { editorTexts } from '../../../i18n/texts/editor';
import { Card } from '../../../ui/controls/Card';
import { Fold } from '../../../ui/controls/Fold';
import { CheckField } from '../../../ui/controls/fields';
import { useEditing } from './context';
import { DoubtList } from './DoubtList';
import { setValue } from './edits';
import { choiceOf, doubtsSpec, listSpecs } from './lists';
import { PathField } from './PathField';
import { Lists } from './RowsEditor';
import { partOf } from './standing';

export function General(): ReactElement {
  const locale = useLocale();
  const texts = editorTexts(locale);
  const { sheet, doubts } = useEditing();
  return (
    <Card title={texts.general}>
      <DoubtList doubts={doubts.filter(({ path }) => !partOf(path, sheet))} />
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

export function More({ hasFixedId }: { hasFixedId: boolean }): ReactElement {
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
