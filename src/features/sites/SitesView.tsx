import type { ReactElement } from 'react';
import { useTexts } from '../../i18n/context';
import { siteTexts } from '../../i18n/texts/sites';
import { PORTFOLIOS } from '../../storage/portfolios';
import { useCollection } from '../../storage/use-collection';
import { BackLink } from '../../ui/controls/BackLink';
import { Notice } from '../../ui/controls/Notice';
import { LoadNotices } from '../../ui/domain/StorageNotices';
import { useParam } from '../../ui/state/location';
import { Overview } from './Overview';
import { OfferPage } from './offer/OfferPage';
import { PortfolioPage } from './PortfolioPage';
import { unsaved } from './saving';

export default function SitesView(): ReactElement {
  const texts = useTexts(siteTexts);
  const stored = useCollection(PORTFOLIOS);
  const pending = [...unsaved.use().values()].map(({ portfolio }) => portfolio);
  const portfolios = new Map([...stored.items, ...pending].map((portfolio) => [portfolio.id, portfolio]));
  const id = useParam('portfolio');
  const showsOffer = useParam('page') === 'offer';
  const portfolio = portfolios.get(id ?? '');
  return (
    <div className="page grid gap-3 py-4 print:py-0">
      {portfolio ? (
        showsOffer ? (
          <OfferPage key={id} portfolio={portfolio} />
        ) : (
          <>
            <BackLink view="sites" label={texts.back} />
            <PortfolioPage key={id} portfolio={portfolio} />
          </>
        )
      ) : (
        <>
          <h1>{texts.title}</h1>
          <LoadNotices loaded={stored} />
          {id && <Notice>{texts.missing}</Notice>}
          <Overview portfolios={[...portfolios.values()].sort((a, b) => a.name.localeCompare(b.name))} />
        </>
      )}
    </div>
  );
}
