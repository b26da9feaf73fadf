import { defineTexts } from '../locale';

export const storageTexts = defineTexts(({ t, count }) => {
  const entries = (number: number): string => count(number, ['Eintrag', 'Einträge'], ['entry', 'entries']);
  return {
    fault: {
      full: t(
        'Der Speicher des Browsers ist voll; nichts wurde gespeichert.',
        'The browser’s storage is full; nothing was saved.',
      ),
      blocked: t(
        'Der Browser sperrt den Speicher. Eigene Daten lassen sich weder laden noch speichern.',
        'The browser blocks storage. Your own data can be neither loaded nor saved.',
      ),
    },
    downloadInstead: t('Als Datei herunterladen', 'Download as a file'),
    unreadable: (number: number) =>
      t(
        `Nicht lesbar, aber unverändert aufbewahrt: ${entries(number)}. Vielleicht hilft eine neuere Version der App.`,
        `Unreadable, but kept unchanged: ${entries(number)}. A newer release of the app may help.`,
      ),
    updated: (name: string) => t(`„${name}“ hat Preisblätter ersetzt.`, `“${name}” has replaced sheets.`),
    deleted: (name: string) => t(`„${name}“ ist gelöscht.`, `“${name}” was deleted.`),
    undo: t('Rückgängig', 'Undo'),
    undoBlocked: t(
      'Unter dieser Kennung ist inzwischen etwas anderes gespeichert.',
      'Something else has been saved under this id since.',
    ),
    backup: t('Datensicherung', 'Backup'),
    backupHint: t(
      'Eigene Daten liegen nur in diesem Browser. Eine Sicherung enthält sie alle in einer Datei.',
      'Your own data lives only in this browser. A backup holds all of it in one file.',
    ),
    download: t('Sicherung herunterladen', 'Download a backup'),
    restore: t('Sicherung einspielen', 'Restore a backup'),
    plan: (added: number, differing: number, unchanged: number) =>
      t(
        `Neu: ${entries(added)}. Hier anders gespeichert: ${entries(differing)}. Schon gleich: ${entries(unchanged)}.`,
        `New: ${entries(added)}. Stored differently here: ${entries(differing)}. Already the same: ${entries(unchanged)}.`,
      ),
    addNew: t('Neue einspielen', 'Restore the new ones'),
    replaceAll: t('Einspielen und Abweichende ersetzen', 'Restore and replace those that differ'),
    restored: (number: number) => t(`Eingespielt: ${entries(number)}.`, `Restored: ${entries(number)}.`),
  };
});
