import { defineTexts } from '../locale';

export const shellTexts = defineTexts(({ t }) => ({
  navigation: t('Ansichten', 'Views'),
  view: {
    compare: t('Vergleich', 'Compare'),
    sheets: t('Preisblätter', 'Sheets'),
    sites: t('Standorte', 'Sites'),
    bill: t('Rechnung', 'My bill'),
  },
  footer: t(
    'Rechnet nur in Ihrem Browser; keine Daten verlassen ihn. Das Netz ist nicht wählbar: Ein Vergleich zeigt Kosten und ist kein Angebot.',
    'Everything is computed in your browser; no data leaves it. You cannot choose your network: a comparison shows costs and is not an offer.',
  ),
}));
