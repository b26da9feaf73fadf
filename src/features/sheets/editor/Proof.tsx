import type { ReactElement } from 'react';
import { useLocale } from '../../../i18n/context';
import { describeFinding } from '../../../i18n/sheet-problems';
import { reviewTexts } from '../../../i18n/texts/review';
import { Example } from '../Checks';
import type { Standing } from './standing';

const SHOWN_FINDINGS = 3;

/** What arithmetic says for or against a part. An example that comes out is spelled out only on request. */
export function Proof({ standing, isInFull = false }: { standing: Standing; isInFull?: boolean }): ReactElement {
  const locale = useLocale();
  const { proof, findings, replays } = standing;
  return (
    <>
      {proof && !isInFull && <p className="text-good">{reviewTexts(locale).proof[proof]}</p>}
      {findings.slice(0, SHOWN_FINDINGS).map((finding) => (
        <p key={finding.code + finding.path} className="text-warn">
          {describeFinding(finding, locale)}
        </p>
      ))}
      {[...replays.entries()].map(
        ([place, replay]) => (isInFull || replay.verdict === 'differs') && <Example key={place} replay={replay} />,
      )}
    </>
  );
}
