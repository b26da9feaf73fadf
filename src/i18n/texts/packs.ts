import { defineTexts } from '../locale';

/** Texts of packs, offline files and links that carry sheets. */
export const packTexts = defineTexts(({ t, count }) => {
  const sheets = (amount: number): string => count(amount, ['Preisblatt', 'Preisblätter'], ['sheet', 'sheets']);
  return {
    sheets,
    title: t('Im Team teilen', 'Share with your team'),
    hint: t(
      'Ein Paket bringt viele Preisblätter in einer Datei zu Ihren Kollegen.',
      'A pack takes many sheets to your colleagues in one file.',
    ),
    share: t('Weitergeben', 'Pass on'),
    importPack: t('Paket einlesen', 'Import a pack'),
    remove: t('Entfernen', 'Remove'),
    asOf: (day: string) => t(`Stand ${day}`, `as of ${day}`),
    providedBy: { host: t('von dieser Webseite', 'from this site'), file: t('in dieser Datei', 'in this file') },

    shareTitle: t('Preisblätter weitergeben', 'Pass on sheets'),
    shareHint: t(
      'Ein Paket liest man in die App ein. Die Offline-Datei ist die ganze App mit diesen und den mitgelieferten Preisblättern; sie öffnet sich per Doppelklick. Portfolios sind nie dabei.',
      'A pack is imported into the app. The offline file is the whole app with these sheets and the bundled ones; it opens by double click. Neither holds any portfolio.',
    ),
    titleField: t('Titel', 'Title'),
    titleHint: t(
      'Ihr nächstes Paket mit demselben Titel aktualisiert dieses.',
      'Your next pack with the same title updates this one.',
    ),
    titleNeeded: (length: number) =>
      t(`Bitte 1 bis ${length} Zeichen eingeben.`, `Please enter 1 to ${length} characters.`),
    usualTitle: t('Unsere Preisblätter', 'Our price sheets'),
    asPack: t('Als Paket speichern', 'Save as a pack'),
    asOfflineFile: t('Als Offline-Datei speichern', 'Save as offline file'),
    noSingleFile: (name: string) =>
      t(
        `Dafür muss „${name}“ neben dieser App liegen und erreichbar sein.`,
        `For that, “${name}” must lie beside this app and be reachable.`,
      ),

    previewTitle: (title: string) => t(`Paket „${title}“`, `Pack “${title}”`),
    updates: t('Eine Fassung dieses Pakets ist schon geladen.', 'A version of this pack is loaded already.'),
    namesake: t(
      'Ein anderes Paket hat denselben Titel. Es bleibt geladen.',
      'Another pack has the same title. It stays loaded.',
    ),
    isOlder: (own: string, loaded: string) =>
      t(
        `Dieses Paket vom ${own} ist älter als das geladene vom ${loaded}.`,
        `This pack of ${own} is older than the loaded one of ${loaded}.`,
      ),
    drops: (amount: number) =>
      t(
        `Nicht mehr im Paket, entfällt beim Aktualisieren: ${sheets(amount)}`,
        `No longer in the pack, and dropped by the update: ${sheets(amount)}`,
      ),
    contested: t(
      'Für dieselben Tage ist ein Preisblatt mit anderen Preisen geladen. Sie wählen in Portfolio oder Rechnung.',
      'A sheet with other prices is loaded for the same days. You choose in a portfolio or a bill.',
    ),
    counts: t('gilt', 'counts'),
    changes: {
      added: t('Neu', 'New'),
      changed: t('Geändert', 'Changed'),
      identical: t('Schon gleich', 'Identical'),
      own: t('Anders als Ihre eigenen, die weiter gelten', 'Different from your own, which still count'),
    },
    insteadOfBundled: t('gilt statt des mitgelieferten', 'counts instead of the bundled one'),
    giveUpOwn: t('Diese eigenen löschen und die des Pakets nehmen', 'Delete these of mine and take the pack’s'),
    badSheets: (amount: number) =>
      t(`${sheets(amount)} nicht lesbar und ausgelassen:`, `${sheets(amount)} unreadable and left out:`),
    nothingToTake: t('Das Paket enthält kein lesbares Preisblatt.', 'The pack holds no readable sheet.'),
    take: (amount: number) => t(`${sheets(amount)} übernehmen`, `Take ${sheets(amount)}`),
    update: t('Paket aktualisieren', 'Update the pack'),
    keepBoth: t('Beide behalten', 'Keep both'),
    saving: t('Speichere …', 'Saving …'),
    changedMeanwhile: t(
      'Inzwischen hat ein anderer Tab etwas geändert; nichts wurde gespeichert. Bitte lesen Sie das Paket noch einmal ein.',
      'Another tab has changed something meanwhile; nothing was saved. Please import the pack again.',
    ),
    imported: (title: string) => t(`„${title}“ ist geladen.`, `“${title}” is loaded.`),

    providedBroken: t(
      'Das bereitgestellte Paket mit Preisblättern ließ sich nicht laden.',
      'The provided pack of sheets could not be loaded.',
    ),
    unreachable: (status: number) =>
      t(`Der Server antwortet mit Status ${status}.`, `The server answers with status ${status}.`),
    lastCopyHolds: t('Es gilt sein letzter lesbarer Stand.', 'Its last readable version holds.'),
    inProvided: t('Im bereitgestellten Paket:', 'In the provided pack:'),

    linkDialog: t('Diesen Vergleich verschicken', 'Send this comparison'),
    linkCarries: (amount: number) =>
      t(`Der Link enthält ${sheets(amount)} von Ihnen.`, `The link holds ${sheets(amount)} of yours.`),
    linkTooLong: (amount: number, limit: string) =>
      t(
        `Ihre ${sheets(amount)} passen nicht in einen Link von ${limit} Zeichen und fehlen darin. Schicken Sie ein Paket mit, oder grenzen Sie die Rangliste mit der Suche ein.`,
        `Your ${sheets(amount)} do not fit into a link of ${limit} characters, so it lacks them. Send a pack along, or narrow the ranking with the search.`,
      ),
    linkToFile: t(
      'Der Link führt zu dieser Datei auf Ihrem Rechner oder Laufwerk. Wer dort nicht hinkommt, braucht eine Offline-Datei.',
      'The link leads to this file on your computer or drive. Anyone who cannot reach it needs an offline file.',
    ),
    linkIsLocal: t(
      'Diese Adresse gilt nur auf Ihrem Rechner oder in Ihrem Netz. Andere brauchen eine Offline-Datei, oder die App auf einem Server.',
      'This address works only on your computer or in your network. Others need an offline file, or the app on a server.',
    ),
    comparisonTitle: (when: string) => t(`Vergleich vom ${when}`, `Comparison of ${when}`),
    copyLink: t('Link kopieren', 'Copy the link'),
    copied: t('Kopiert.', 'Copied.'),
    copyByHand: t(
      'Der Browser erlaubt das nicht. Bitte kopieren Sie den Link aus dem Feld.',
      'The browser does not allow that. Please copy the link from the field.',
    ),
    linkBrings: (amount: number) =>
      t(
        `Der Link bringt ${sheets(amount)} seines Absenders mit, markiert mit „aus Link“ und hier nicht gespeichert.`,
        `The link brings ${sheets(amount)} from its sender, marked “from link” and not saved here.`,
      ),
    linkStandsIn: t(
      'Solange gilt seine Fassung statt der bei Ihnen geladenen.',
      'Meanwhile, the sender’s version counts instead of the one loaded here.',
    ),
    linkBroken: t(
      'Die Preisblätter in diesem Link sind nicht lesbar; der Vergleich kann deshalb von dem des Absenders abweichen. Vielleicht wurde der Link gekürzt. Bitten Sie um ein Paket.',
      'The sheets in this link cannot be read, so the comparison may differ from the sender’s. The link may have been cut short. Ask for a pack.',
    ),
    inLink: t('Im Link:', 'In the link:'),
    linkTitle: (when: string) => t(`Link vom ${when}`, `Link of ${when}`),
    keep: t('Behalten', 'Keep'),
    putAway: t('Verwerfen', 'Discard'),
  };
});
