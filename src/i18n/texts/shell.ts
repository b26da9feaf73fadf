import { defineTexts } from '../locale';

export const shellTexts = defineTexts(({ t }) => ({
  navigation: t('Ansichten', 'Views'),
  view: {
    compare: t('Vergleich', 'Compare'),
    sheets: t('Preisblätter', 'Sheets'),
    sites: t('Standorte', 'Sites'),
    bill: t('Rechnung', 'My bill'),
  },
  arriving: t('Weitere Preisblätter werden geladen …', 'More sheets are loading …'),
  updateReady: t(
    'Eine neue Version ist da. Ihre Daten und Eingaben bleiben erhalten.',
    'A new release is ready. Your data and entries are kept.',
  ),
  saveFirst: t('Bitte speichern Sie zuerst Ihre Entwürfe.', 'Please save your drafts first.'),
  updateNow: t('Jetzt aktualisieren', 'Update now'),
  crashed: t('In dieser Ansicht ist ein Fehler aufgetreten', 'Something went wrong in this view'),
  crashHint: t(
    'Ihre gespeicherten Daten sind unverändert, und die anderen Ansichten funktionieren weiter.',
    'Your saved data is unchanged, and the other views still work.',
  ),
  reload: t('Neu laden', 'Reload'),
  startOver: t('Ansicht ohne Eingaben öffnen', 'Open the view without entries'),
  footer: t(
    'Rechnet nur in Ihrem Browser; keine Daten verlassen ihn. Das Netz ist nicht wählbar: Ein Vergleich zeigt Kosten und ist kein Angebot.',
    'Everything is computed in your browser; no data leaves it. You cannot choose your network: a comparison shows costs and is not an offer.',
  ),
}));
