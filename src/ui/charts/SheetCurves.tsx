import { type ReactElement, useState } from 'react';
import { TABLE_SLOTS, type Tariff, tableAt } from '../../engine';
import { type CurveChoice, CurvePanel } from './CurvePanel';

/** The curves of a few sheets, for whichever tables they have. */
export function SheetCurves({ tariffs }: { tariffs: readonly Tariff[] }): ReactElement {
  const [choice, setChoice] = useState<CurveChoice>({ slot: 'slp.energy', measure: 'average', scale: 'log' });
  const slots = TABLE_SLOTS.filter((slot) => tariffs.some((tariff) => tableAt(tariff, slot)));
  const slot = slots.includes(choice.slot) ? choice.slot : (slots[0] ?? choice.slot);
  return (
    <CurvePanel
      {...choice}
      slot={slot}
      slots={slots}
      drawn={tariffs}
      onChange={(change) => setChoice({ ...choice, ...change })}
    />
  );
}
