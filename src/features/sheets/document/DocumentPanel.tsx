import { type KeyboardEvent, type MouseEvent, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { Figure, SeenTable } from '../../../formats/price-sheets/draft';
import { boxAround } from '../../../formats/tables/pages/geometry';
import { useLocale } from '../../../i18n/context';
import { editorTexts } from '../../../i18n/texts/editor';
import { reviewTexts } from '../../../i18n/texts/review';
import { Segmented } from '../../../ui/controls/fields';
import { Scroller } from '../../../ui/controls/Scroller';
import type { OpenDraft } from '../draft-store';
import { useEditing } from '../editor/context';
import { putFigure } from '../editor/edits';
import { closeFrame, figuresIn, framing, openFrame, partsUsing } from '../repair/framing';
import { DocumentBar } from './DocumentBar';
import { fieldsOf, marksOf, neighbour } from './marks';
import { DOCUMENT_ID, figureId, lineId, pointing } from './pointing';
import { figuresUnder, useDraggedFrame } from './use-dragged-frame';
import { usePagePictures } from './use-page-pictures';
import { PagesView, TextView } from './views';

const NO_FIGURES: readonly Figure[] = [];
const NO_TABLES: readonly SeenTable[] = [];
const EDGE_PIXELS = 24;
/** The two bars at the bottom of the window lie over the document until the page is scrolled. */
const BARS_PIXELS = 110;

/** Scrolls the document alone, and only if it must. `scrollIntoView` would move the form as well. */
function reveal(scroller: HTMLElement, element: HTMLElement): void {
  const [frame, box] = [scroller.getBoundingClientRect(), element.getBoundingClientRect()];
  const bottom = Math.min(frame.bottom, Math.max(window.innerHeight - BARS_PIXELS, frame.top + 3 * EDGE_PIXELS));
  if (box.top < frame.top + EDGE_PIXELS || box.bottom > bottom - EDGE_PIXELS)
    scroller.scrollTop += box.top - (frame.top + bottom) / 2;
  if (box.width < frame.width && (box.left < frame.left || box.right > frame.right - EDGE_PIXELS))
    scroller.scrollLeft += box.left - frame.left - frame.width / 2;
}

/** The document beside its draft: its pages where it has some, or else its text, with the same marks. */
export function DocumentPanel({ draft }: { draft: OpenDraft }): ReactElement {
  const locale = useLocale();
  const texts = editorTexts(locale);
  const { edit } = useEditing();
  const { pages, sourceLines, doubts, sheet, figures = NO_FIGURES, tables = NO_TABLES } = draft;
  const review = reviewTexts(locale);
  const { frame, marking } = framing.use();
  const dragged = useDraggedFrame((framed) => openFrame({ figures: framed }));
  const point = pointing.use();
  const { target, figure: picked, line } = point;
  const { addresses, hasFailed } = usePagePictures(draft.fileId, pages);
  const [wanted, setWanted] = useState<'pages' | 'text'>('pages');
  const hasPages = pages !== undefined && draft.fileId !== undefined && !hasFailed;
  // A line without figures has no box, so only the text can show it.
  const view = hasPages && (line === undefined || picked !== undefined) ? wanted : 'text';
  const scroller = useRef<HTMLDivElement>(null);

  const marks = marksOf(draft);
  const unused = [...marks.keys()].filter((index) => marks[index] === 'unused');
  const figure = figures[picked ?? -1];
  const fields = figure ? fieldsOf(figure, sheet) : [];
  const canPut =
    point.isChosen && figure && target?.toStored && target.element.isConnected && !fields.includes(target.path);

  useEffect(() => () => pointing.update(() => ({})), []);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the other view has the same place elsewhere
  useEffect(() => {
    const element = document.getElementById(
      point.figure === undefined ? lineId(point.line ?? -1) : figureId(point.figure),
    );
    if (scroller.current && element) reveal(scroller.current, element);
  }, [point, view]);

  const pick = (index: number | undefined): void => pointing.update(() => ({ target, figure: index, isChosen: true }));

  function put(): void {
    if (canPut && picked !== undefined)
      edit((state) => putFigure(state, picked, target.path, target.toStored?.(figure.value)));
    // The field then points at its figure as it stands after this change.
    requestAnimationFrame(() => target?.element.focus());
  }

  function markCorner(index: number): void {
    const boxes = [marking?.corner, index].flatMap(
      (corner) => document.getElementById(figureId(corner ?? -1))?.getBoundingClientRect() ?? [],
    );
    if (boxes.length > 1 && scroller.current) openFrame({ figures: figuresUnder(scroller.current, boxAround(boxes)) });
    else framing.update(() => ({ marking: { ...marking, corner: index } }));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isOnTab = event.target !== event.currentTarget;
    if (isOnTab || event.altKey || event.ctrlKey || event.metaKey || figures.length === 0) return;
    const next = neighbour(figures, picked ?? 0, event.key);
    if (next !== undefined) pick(picked === undefined ? 0 : next);
    else if (event.key === 'Enter' && marking) markCorner(picked ?? 0);
    else if (event.key === 'Enter') put();
    else if (event.key === 'Escape' && marking) closeFrame();
    else if (event.key === 'Escape' || event.key === 'F2') target?.element.focus();
    else return;
    event.preventDefault();
  }

  function onClick({ target: clicked }: MouseEvent): void {
    const index = (clicked as HTMLElement).dataset.figure;
    const line = figures[Number(index)]?.line ?? -1;
    const around = (clicked as HTMLElement).closest<HTMLElement>('[data-table]')?.dataset.table;
    const table = tables[Number(around)] ?? tables.find(({ lines }) => lines.includes(line));
    // A figure is meant for itself while it may become a corner, or a field's value.
    const isForItself =
      index !== undefined && (marking || !table || (target?.toStored && !frame && target.element.isConnected));
    if (isForItself) pick(Number(index));
    if (isForItself && marking) markCorner(Number(index));
    if (!isForItself && table) openFrame({ figures: figuresIn(table, figures) });
  }

  const framed = new Set(frame?.figures ?? [marking?.corner]);
  const uses = useMemo(() => tables.map((table) => partsUsing(figuresIn(table, figures), figures)), [tables, figures]);
  const shared = {
    figures,
    marks: marks.map((mark, index) => (framed.has(index) ? 'framed' : mark)).join(','),
    picked,
    tables,
    uses: uses.map((parts) => parts.map((part) => review.part[part]).join(', ')).join('\n'),
  };
  return (
    <section aria-label={texts.document} className="document-panel">
      <div className="flex min-h-9 shrink-0 items-center gap-x-3 px-3 py-1.5 text-muted text-xs">
        <h2 className="text-ink max-sm:sr-only">{texts.document}</h2>
        {figures.length > 0 && (
          <span className="mark-key max-sm:hidden" data-mark="used">
            {texts.used}
          </span>
        )}
        {unused.length > 0 && (
          <button
            type="button"
            className="mark-key min-h-6 text-left underline underline-offset-2 hover:text-ink"
            data-mark="unused"
            title={texts.nextUnused}
            onClick={() => pick(unused.find((index) => index > (picked ?? -1)) ?? unused[0])}
          >
            {texts.unusedCount(unused.length)}
          </button>
        )}
        {hasPages && (
          <Segmented
            hideLabel
            className="ml-auto shrink-0"
            label={texts.view}
            value={view}
            choices={[
              ['pages', texts.pages],
              ['text', 'Text'],
            ]}
            onChange={(next) => {
              setWanted(next);
              pointing.update((current) => ({ ...current, line: undefined }));
            }}
          />
        )}
      </div>
      <Scroller
        ref={scroller}
        id={DOCUMENT_ID}
        label={view === 'pages' ? texts.pages : texts.sourceText}
        aria-activedescendant={figure && picked !== undefined ? figureId(picked) : undefined}
        className="min-h-0 grow border-line border-t -outline-offset-2"
        onClick={onClick}
        onKeyDown={onKeyDown}
        {...dragged.events}
      >
        {view === 'pages' && pages ? (
          <PagesView {...shared} pages={pages} addresses={addresses} />
        ) : (
          <TextView
            {...shared}
            lines={sourceLines}
            doubtedLines={doubts.map((doubt) => doubt.line).join(',')}
            pickedLine={line}
          />
        )}
        {dragged.style && <div className="dragged-frame" style={dragged.style} />}
      </Scroller>
      {figures.length > 0 && <DocumentBar figure={figure} onPut={canPut ? put : undefined} />}
    </section>
  );
}
