import { defineTexts } from '../locale';

/** Texts of the shared components. */
export const commonTexts = defineTexts(({ t }) => ({
  explain: t('Erklärung', 'Explanation'),
  loading: t('Wird geladen …', 'Loading …'),
  search: t('Suchen', 'Search'),
  searchPlaceholder: t('Netzbetreiber', 'Operator'),
  allYears: t('Alle Jahre', 'All years'),
  noMatch: t('Kein Preisblatt passt zu Suche und Preisjahr.', 'No sheet matches the search and the price year.'),
  clearFilters: t('Filter zurücksetzen', 'Clear the filters'),
  showMore: (hidden: string) => t(`Mehr zeigen (noch ${hidden})`, `Show more (${hidden} left)`),
  item: t('Posten', 'Item'),
  amount: t('Betrag', 'Amount'),
  noPrice: t('kein Preis', 'no price'),
  withoutGaps: t('ohne die fehlenden Preise', 'without the missing prices'),
  vatBeforeRebate: t('auf den Betrag vor dem Rabatt', 'on the amount before the rebate'),
  validity: t('Gültigkeit', 'Validity'),
  transcription: t('Abschrift', 'Transcription'),
  upstream: (included: boolean | undefined) => {
    if (included === undefined)
      return t(
        'Ob vorgelagerte Netze enthalten sind, ist nicht angegeben.',
        'Whether upstream networks are included is not stated.',
      );
    return included
      ? t('Vorgelagerte Netze sind enthalten.', 'Upstream networks are included.')
      : t('Vorgelagerte Netze sind nicht enthalten.', 'Upstream networks are not included.');
  },
}));
