import { type ReactElement, Suspense, useEffect } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { oneOf } from '../formats/link/param-values';
import { LocaleContext } from '../i18n/context';
import { LOCALES } from '../i18n/locale';
import { shellTexts } from '../i18n/texts/shell';
import { Loading } from '../ui/controls/Notice';
import { setErrand } from '../ui/state/errand';
import { useAppLocation } from '../ui/state/location';
import { Arrivals } from './arrivals/Arrivals';
import { Header } from './Header';
import { useLanguage } from './language';
import { UpdateNotice } from './UpdateNotice';
import { ViewCrash } from './ViewCrash';
import { VIEW_NAMES, VIEWS } from './views';

export function App(): ReactElement {
  const locale = LOCALES[useLanguage()];
  const texts = shellTexts(locale);
  const location = useAppLocation();
  const view = oneOf(location.view, VIEW_NAMES) ?? 'compare';
  const View = VIEWS[view];

  useEffect(() => {
    document.documentElement.lang = locale.language;
    document.title = `${texts.view[view]} · Gasnetzvergleich`;
  }, [locale, texts, view]);

  useEffect(() => {
    if (view !== 'sheets') setErrand(null);
  }, [view]);

  return (
    <LocaleContext value={locale}>
      <div className="flex min-h-dvh flex-col print:block print:min-h-0">
        <Header view={view} />
        <UpdateNotice />
        <Arrivals />
        <main className="grow">
          <ErrorBoundary key={view} FallbackComponent={ViewCrash} resetKeys={[location]}>
            <Suspense fallback={<Loading />}>
              <View />
            </Suspense>
          </ErrorBoundary>
        </main>
        <footer className="page py-6 text-muted text-xs print:py-2">{texts.footer}</footer>
      </div>
    </LocaleContext>
  );
}
