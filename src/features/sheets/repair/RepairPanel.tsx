import { type ReactElement, useEffect, useId, useMemo, useRef, useState } from 'react';
import { type Excerpt, excerptOf, excerptOfText } from '../../../formats/price-sheets/pointed/excerpt';
import { type Choice, PARTS, type Part, withRole, withSettings } from '../../../formats/price-sheets/pointed/proposal';
import { proposerFor } from '../../../formats/price-sheets/pointed/propose';
import { useLocale } from '../../../i18n/context';
import { segmentName } from '../../../i18n/paths';
import { terms } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { reviewTexts } from '../../../i18n/texts/review';
import { Button } from '../../../ui/controls/Button';
import { choicesOf, Segmented } from '../../../ui/controls/fields';
import { TermHelp } from '../../../ui/domain/TermHelp';
import { focusDocument, REVIEW_ID } from '../document/pointing';
import type { OpenDraft } from '../draft-store';
import { useEditing } from '../editor/context';
import type { EditState } from '../editor/edits';
import { partId } from '../editor/Parts';
import { closeFrame, type Frame, partsUsing } from './framing';
import { Outcome } from './Outcome';
import { RoleTable } from './RoleTable';
import { choiceInUse, repaired, withoutFrame } from './repair';

type Answer = Part | 'nothing';

function leave(answer: Answer | undefined): void {
  closeFrame();
  requestAnimationFrame(() =>
    answer && answer !== 'nothing' ? document.getElementById(partId(answer))?.focus() : focusDocument(),
  );
}

function Actions({ answer, next }: { answer?: Answer; next?: EditState }): ReactElement {
  const locale = useLocale();
  const { edit } = useEditing();
  function apply(): void {
    if (next) edit(() => next);
    leave(answer);
  }
  return (
    <div className="sticky bottom-0 -mx-4 -mb-4 flex justify-end gap-2 rounded-b-xl border-line border-t bg-panel p-3">
      <Button onClick={() => leave(answer)}>{commonTexts(locale).cancel}</Button>
      <Button look="primary" disabled={!next} onClick={apply}>
        {reviewTexts(locale).apply}
      </Button>
    </div>
  );
}

function AsPart({ part, excerpt, frame }: { part: Part; excerpt: Excerpt; frame: Frame }): ReactElement {
  const locale = useLocale();
  const { sheet, doubts, figures, evidence } = useEditing();
  const state = { sheet, doubts, figures, evidence };
  const propose = useMemo(() => proposerFor(excerpt, part, sheet), [excerpt, part, sheet]);
  const [choice, setChoice] = useState<Choice>();
  const proposal = propose(choice ?? choiceInUse(state, part, propose({}), excerpt));
  const { read, settings } = proposal;
  const next = read && repaired(state, part, read, excerpt, frame.figures);
  const onSettings = (change: Choice): void => setChoice(withSettings(choice ?? {}, proposal, change));
  return (
    <>
      {proposal.headings.length > 0 && (
        <RoleTable
          part={part}
          proposal={proposal}
          onRole={(role, column) => setChoice(withRole(choice ?? {}, proposal, role, column))}
          onSettings={onSettings}
        />
      )}
      {settings.model && (
        <Segmented
          label={segmentName('model', locale)}
          help={<TermHelp term={settings.model} />}
          value={settings.model}
          choices={choicesOf(terms(locale).model)}
          onChange={(model) => onSettings({ model })}
        />
      )}
      {settings.sites && (
        <Segmented
          label={segmentName('onlyFor', locale)}
          value={settings.sites}
          choices={choicesOf({ labelled: reviewTexts(locale).asPrinted, ...terms(locale).metering })}
          onChange={(sites) => onSettings({ sites })}
        />
      )}
      <Outcome part={part} read={read} next={next} leftOut={proposal.leftOut} />
      <Actions answer={part} next={next} />
    </>
  );
}

/** The user says what a table is, and sees at once how it reads and whether that comes out. */
export default function RepairPanel({ draft, frame }: { draft: OpenDraft; frame: Frame }): ReactElement {
  const texts = reviewTexts(useLocale());
  const id = useId();
  const { sheet, doubts, figures, evidence } = useEditing();
  const [excerpt] = useState(() => (frame.pasted ? excerptOfText(frame.pasted) : excerptOf(draft, frame.figures)));
  const [answer, setAnswer] = useState<Answer | undefined>(frame.part ?? partsUsing(frame.figures, figures ?? [])[0]);
  const answers: Answer[] = frame.pasted ? [...PARTS] : [...PARTS, 'nothing'];
  const without = answer === 'nothing' ? withoutFrame({ sheet, doubts, figures, evidence }, frame.figures) : undefined;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    document.getElementById(REVIEW_ID)?.scrollIntoView();
  }, []);

  return (
    <section
      aria-labelledby={id}
      className="card grid gap-3"
      onKeyDown={({ key }) => key === 'Escape' && leave(answer)}
    >
      <h2 id={id} ref={heading} tabIndex={-1} className="outline-none">
        {texts.question}
      </h2>
      <div className="flex flex-wrap gap-1.5">
        {answers.map((one) => (
          <Button key={one} look="chip" aria-pressed={one === answer} onClick={() => setAnswer(one)}>
            {one === 'nothing' ? texts.nothing : texts.part[one]}
          </Button>
        ))}
      </div>
      {answer && answer !== 'nothing' ? (
        <AsPart key={answer} part={answer} excerpt={excerpt} frame={frame} />
      ) : (
        <>
          {without && <Outcome next={without} />}
          <Actions answer={answer} next={without} />
        </>
      )}
    </section>
  );
}
