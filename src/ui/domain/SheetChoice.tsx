import type { ReactElement } from 'react';
import type { Contest, Tariff } from '../../engine';
import { rivalLabels } from '../../i18n/contests';
import { useLocale } from '../../i18n/context';
import { daysLabel, operatorName } from '../../i18n/terms';
import { choiceChange } from '../../storage/answers';
import { useChanges } from '../../storage/changes';
import { type Choice, SelectField } from '../controls/fields';
import { WriteFailed } from './StorageNotices';

/** Asks which of an operator's rival sheets counts. The answer holds in every view. */
export function SheetChoice({
  contest,
  onChosen,
}: {
  contest: Contest;
  onChosen?: (tariff: Tariff) => void;
}): ReactElement {
  const locale = useLocale();
  const changes = useChanges();
  const { sheets, winner, reason } = contest;
  const labels = rivalLabels(sheets, locale);
  const subject = `${sheets[0] ? operatorName(sheets[0], locale) : ''}, ${daysLabel(contest, locale)}`;
  const meanwhile = winner && reason !== 'chosen' && labels[sheets.indexOf(winner)];
  function choose(id: string): void {
    const tariff = sheets.find((one) => one.id === id);
    if (!tariff) return;
    changes.mutate([choiceChange(tariff)]);
    onChosen?.(tariff);
  }
  return (
    <div className="min-w-0">
      <SelectField
        label={locale.t(`Welches Preisblatt gilt? ${subject}`, `Which sheet counts? ${subject}`)}
        value={reason === 'chosen' ? winner?.id : undefined}
        isDoubtful={reason !== 'chosen'}
        hint={meanwhile && locale.t(`Bis zur Wahl gilt: ${meanwhile}`, `Until you choose: ${meanwhile}`)}
        choices={sheets.map(({ id }, at): Choice<string> => [id, labels[at] ?? id])}
        onChange={choose}
      />
      <WriteFailed error={changes.error} />
    </div>
  );
}
