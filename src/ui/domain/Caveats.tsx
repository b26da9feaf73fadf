import type { ReactElement } from 'react';
import type { Tariff, Warning } from '../../engine';
import { isOwn } from '../../formats/bundled';
import { useLocale } from '../../i18n/context';
import { commonTexts } from '../../i18n/texts/common';
import { describeWarning, warningLabel, warningLabels } from '../../i18n/warnings';
import { Popover } from '../controls/Popover';
import { SourceLinks } from './Source';

const QUIET_CODES: readonly Warning['code'][] = ['provisional', 'second-hand', 'price-change'];

/** One badge for each kind of caveat; it opens to the reasons. */
export function Caveats({ warnings, tariff }: { warnings: readonly Warning[]; tariff?: Tariff }): ReactElement {
  const locale = useLocale();
  const texts = commonTexts(locale);
  // Shown also where the sheet has no price, and so no bill with warnings.
  const all: Warning[] = tariff?.origin ? [{ code: 'passed-on', origin: tariff.origin }, ...warnings] : [...warnings];
  const labels = warningLabels(all, locale);
  return (
    <>
      {tariff && isOwn(tariff) && (
        <Popover trigger={<span>{texts.own}</span>} className="badge badge-own">
          {texts.ownReason}
        </Popover>
      )}
      {labels.map((label) => {
        const group = all.filter((warning) => warningLabel(warning, locale) === label);
        const isQuiet = group.every(({ code }) => QUIET_CODES.includes(code));
        const look = group[0]?.code === 'passed-on' ? 'badge-own' : isQuiet ? '' : 'badge-warn';
        return (
          <Popover key={label} trigger={<span>{label}</span>} className={`badge ${look}`}>
            <span className="grid gap-2">
              {[...new Set(group.map((warning) => describeWarning(warning, locale)))].map((reason) => (
                <span key={reason}>{reason}</span>
              ))}
              {group[0]?.code === 'second-hand' && tariff && <SourceLinks tariff={tariff} />}
            </span>
          </Popover>
        );
      })}
    </>
  );
}
