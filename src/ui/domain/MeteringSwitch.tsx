import type { ReactElement } from 'react';
import { METERINGS, type Metering } from '../../engine';
import { oneOf } from '../../formats/link/param-values';
import { useLocale } from '../../i18n/context';
import { terms } from '../../i18n/terms';
import { assumptionTexts } from '../../i18n/texts/assumptions';
import { choicesOf, Segmented } from '../controls/fields';
import { setParams, useParam } from '../state/location';
import { TermHelp } from './TermHelp';

export function MeteringSwitch({ suggested }: { suggested: Metering }): ReactElement {
  const locale = useLocale();
  const term = terms(locale);
  return (
    <Segmented<string>
      className="col-span-full max-w-xs"
      label={term.meteringType}
      help={<TermHelp term="metering" />}
      value={oneOf(useParam('type'), METERINGS) ?? ''}
      choices={[['', assumptionTexts(locale).automatic(term.metering[suggested])], ...choicesOf(term.metering)]}
      onChange={(type) => setParams({ type: type || null })}
    />
  );
}
