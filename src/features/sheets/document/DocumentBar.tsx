import type { ReactElement } from 'react';
import type { Figure } from '../../../formats/price-sheets/draft';
import { useLocale } from '../../../i18n/context';
import { describePath } from '../../../i18n/paths';
import { commonTexts } from '../../../i18n/texts/common';
import { editorTexts } from '../../../i18n/texts/editor';
import { reviewTexts } from '../../../i18n/texts/review';
import { Button } from '../../../ui/controls/Button';
import { useEditing } from '../editor/context';
import { closeFrame, framing, startMarking } from '../repair/framing';
import { fieldsOf } from './marks';
import { pointing } from './pointing';

/** Says what the picked figure is, or what to do next. `onPut` is set where it can go into the field. */
export function DocumentBar({ figure, onPut }: { figure?: Figure; onPut?: () => void }): ReactElement {
  const locale = useLocale();
  const texts = editorTexts(locale);
  const review = reviewTexts(locale);
  const { sheet } = useEditing();
  const { target, isChosen } = pointing.use();
  const { frame, marking } = framing.use();
  const shown = !marking && (target || isChosen) ? figure : undefined;
  const fields = shown && fieldsOf(shown, sheet).map((path) => describePath(path, locale));
  return (
    <div
      className={`flex h-11 shrink-0 items-center gap-3 border-line border-t bg-panel px-3 text-muted text-xs lg:sticky ${frame ? 'bottom-0' : 'bottom-15'}`}
    >
      <p aria-live="polite" className="line-clamp-2 min-w-0 flex-1">
        <strong className="text-ink tabular-nums">
          {marking ? review[marking.corner === undefined ? 'firstCorner' : 'lastCorner'] : shown?.text}
        </strong>{' '}
        {fields ? fields.join(', ') || texts.unused : !marking && review.hint}
      </p>
      {!marking && !onPut && target?.toStored && <span className="max-xl:hidden">{texts.keysHint}</span>}
      {!marking && onPut && target ? (
        <Button look="primary" className="max-w-[65%] text-xs" onClick={onPut}>
          <span className="line-clamp-2 leading-3.5">{texts.putInto(target.label)}</span>
        </Button>
      ) : (
        <Button className="text-xs" onClick={() => (marking ? closeFrame() : startMarking())}>
          {marking ? commonTexts(locale).cancel : review.markTable}
        </Button>
      )}
    </div>
  );
}
