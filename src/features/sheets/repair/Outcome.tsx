import type { ReactElement } from 'react';
import { type TableSlot, tableAt } from '../../../engine';
import { isSlot, PARTS, type Part, type Proposal } from '../../../formats/price-sheets/pointed/proposal';
import { trialSheet } from '../../../formats/price-sheets/proof/trial';
import { useLocale } from '../../../i18n/context';
import { describeDoubt } from '../../../i18n/sheet-problems';
import { terms } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { reviewTexts } from '../../../i18n/texts/review';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { DataTable } from '../../../ui/controls/DataTable';
import { feeFacts } from '../../../ui/domain/sheet-facts';
import { useEditing } from '../editor/context';
import { type EditState, valueAt } from '../editor/edits';
import { Proof } from '../editor/Proof';
import { standingOf } from '../editor/standing';

interface OutcomeProps {
  /** Left out for a table that is not to be used. */
  part?: Part;
  read?: Proposal['read'];
  /** The draft as it would be. */
  next?: EditState;
  leftOut?: number;
}

/** Says what the columns do not show: a base price from beside the table, or that there is none. */
function BaseNote({ slot, read }: { slot: TableSlot; read: NonNullable<Proposal['read']> }): ReactElement | null {
  const locale = useLocale();
  const table = tableAt(read.sheet, slot);
  if (!table || table.model === 'sigmoid') return null;
  const [base = '0', other] = new Set(table.model === 'zones' ? [table.base] : table.bands.map((band) => band.base));
  if (other !== undefined) return null;
  if (Number(base) === 0)
    return slot === 'slp.energy' ? <p className="text-warn">{reviewTexts(locale).withoutBase}</p> : null;
  const { perMonth, perYear } = terms(locale);
  return (
    <p>
      {sheetTexts(locale).baseBesideZones(locale.withUnit(base, table.basePer === 'month' ? perMonth : perYear, 2))}
    </p>
  );
}

function Reading({ part, read, next }: Required<Omit<OutcomeProps, 'leftOut'>>): ReactElement {
  const locale = useLocale();
  const common = commonTexts(locale);
  const texts = reviewTexts(locale);
  const standing = standingOf(next, part);
  const { proof, findings, doubts } = standing;
  const trial = trialSheet({}, read.sheet);
  const fees = trial.ok ? feeFacts(trial.value, locale) : [];
  const notes = doubts.filter(({ code }) => code !== 'charges-jump' && code !== 'example-differs');
  return (
    <>
      {fees.length > 0 && (
        <DataTable
          label={texts.part[part]}
          headings={[common.item, common.value]}
          rows={fees.map(({ label, text }) => [label, text])}
        />
      )}
      {isSlot(part) && <BaseNote slot={part} read={read} />}
      <Proof standing={standing} isInFull={part === 'examples'} />
      {isSlot(part) && !proof && findings.length === 0 && <p className="text-muted">{texts.noProof}</p>}
      {[...new Set(notes.map((doubt) => describeDoubt(doubt, locale)))].map((note) => (
        <p key={note} className="text-warn">
          {note}
        </p>
      ))}
    </>
  );
}

/** What taking the proposal would give, and what would go. */
export function Outcome({ part, read, next, leftOut = 0 }: OutcomeProps): ReactElement {
  const texts = reviewTexts(useLocale());
  const { sheet } = useEditing();
  const lost = PARTS.filter((one) => next && valueAt(sheet, one) && !valueAt(next.sheet, one));
  return (
    <div role="status" className="grid gap-1 text-sm">
      {!part && <p>{texts.leftOut}</p>}
      {part && read && next && <Reading part={part} read={read} next={next} />}
      {part && !read && (
        <p className="text-warn">{texts.unreadable[isSlot(part) ? 'table' : part === 'examples' ? part : 'fees']}</p>
      )}
      {leftOut > 0 && <p className="text-warn">{texts.outsideTable(leftOut)}</p>}
      {lost.length > 0 && <p className="text-warn">{texts.removes(lost.map((one) => texts.part[one]).join(', '))}</p>}
    </div>
  );
}
