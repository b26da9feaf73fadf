import type { FileProblem, ForeignKind } from '../formats/document/problems';
import type { Locale } from './locale';

function describeKind(kind: ForeignKind, { t }: Locale): string {
  const saveAs = t('Bitte als XLSX oder CSV speichern.', 'Please save it as XLSX or CSV.');
  return {
    image: t(
      'Das ist ein Bild. Aus Bildern liest die App nur Preisblätter, und nur als PNG, JPEG oder PDF. Lastgänge und Standortlisten brauchen CSV oder XLSX.',
      'This is a picture. The app reads only price sheets from pictures, and only as PNG, JPEG or PDF. Load profiles and site lists need CSV or XLSX.',
    ),
    'old-office': `${t('Diese Office-Datei ist keine Arbeitsmappe, beschädigt oder kennwortgeschützt.', 'This Office file is no workbook, or is damaged or password-protected.')} ${saveAs}`,
    word: t(
      'Das ist ein Word-Dokument. Bitte als PDF speichern oder den Text einfügen.',
      'This is a Word document. Please save it as PDF or paste its text.',
    ),
    'open-document': `${t('Diese OpenDocument-Datei ist keine Tabelle.', 'This OpenDocument file is no spreadsheet.')} ${saveAs}`,
    archive: t(
      'Das ist ein Archiv. Bitte entpacken und die Dateien darin laden.',
      'This is an archive. Please unpack it and load the files inside.',
    ),
    binary: t(
      'Diese Datei enthält keinen lesbaren Text. Bitte ein unterstütztes Format wählen.',
      'This file holds no readable text. Please choose a supported format.',
    ),
    pdf: t(
      'Das ist ein PDF. Preisblätter lesen Sie unter „Preisblätter“ ein; hier braucht es CSV oder XLSX.',
      'This is a PDF. Price sheets go under “Sheets”; here it takes CSV or XLSX.',
    ),
    json: t(
      'Das ist eine JSON-Datei. Preisblätter und Sicherungen lesen Sie unter „Preisblätter“ ein.',
      'This is a JSON file. Price sheets and backups go under “Sheets”.',
    ),
    edifact: t(
      'Das ist eine EDIFACT-Nachricht. Einen MSCONS-Lastgang laden Sie im Vergleich.',
      'This is an EDIFACT message. An MSCONS load profile goes on the comparison.',
    ),
    markup: t(
      'Diese Webseite oder XML-Datei enthält keine Tabelle. Bitte die Werte kopieren und einfügen.',
      'This web page or XML file holds no table. Please copy the figures and paste them.',
    ),
  }[kind];
}

export function describeFileProblem(problem: FileProblem, locale: Locale): string {
  const { t, number } = locale;
  switch (problem.code) {
    case 'empty-file':
      return t('Die Datei ist leer.', 'The file is empty.');
    case 'file-too-large':
      return t(
        `Die Datei ist größer als ${problem.limitMb} MB. Bitte aufteilen.`,
        `The file is larger than ${problem.limitMb} MB. Please split it.`,
      );
    case 'workbook-too-large':
      return t(
        `Die Arbeitsmappe ist entpackt größer als ${problem.limitMb} MB oder umfasst mehr als ${number(problem.limitCells)} Zellen oder ${number(problem.limitColumns)} Spalten. Bitte nur das nötige Blatt speichern.`,
        `The workbook unpacks to more than ${problem.limitMb} MB or spans more than ${number(problem.limitCells)} cells or ${number(problem.limitColumns)} columns. Please save only the sheet you need.`,
      );
    case 'nested-too-deep':
      return t(
        `Die JSON-Datei ist tiefer als ${problem.limit} Ebenen verschachtelt.`,
        `The JSON file is nested more than ${problem.limit} levels deep.`,
      );
    case 'too-many-json-values':
      return t(
        `Die JSON-Datei hat mehr als ${number(problem.limit)} Werte. Bitte aufteilen.`,
        `The JSON file has more than ${number(problem.limit)} values. Please split it.`,
      );
    case 'too-many-json-keys':
      return t(
        `Die JSON-Datei hat mehr als ${number(problem.limit)} verschiedene Schlüssel.`,
        `The JSON file has more than ${number(problem.limit)} different keys.`,
      );
    case 'too-many-pages':
      return t(
        `Das PDF hat ${problem.pages} Seiten; möglich sind ${problem.limit}. Bitte nur die Preisseiten speichern.`,
        `The PDF has ${problem.pages} pages; the limit is ${problem.limit}. Please save only the pages with prices.`,
      );
    case 'wrong-file-kind':
      return describeKind(problem.kind, locale);
    case 'too-many-cells':
      return t(
        `Die Datei hat mehr als ${number(problem.limitRows)} Zeilen oder ${number(problem.limitCells)} Zellen. Bitte aufteilen.`,
        `The file has more than ${number(problem.limitRows)} rows or ${number(problem.limitCells)} cells. Please split it.`,
      );
    case 'damaged-file': {
      const { format, detail } = problem;
      const places: Record<string, string> = {
        JSON: t(`Zeile ${detail}`, `line ${detail}`),
        MSCONS: t(`${detail} fehlt`, `${detail} is missing`),
      };
      const place = detail && ` (${places[format] ?? detail})`;
      return t(
        `Die ${format}-Datei ist beschädigt oder unvollständig${place}.`,
        `The ${format} file is damaged or incomplete${place}.`,
      );
    }
    case 'unclosed-quote':
      return t(
        `In Zeile ${problem.line} ist ein Anführungszeichen nicht richtig geschlossen.`,
        `A quotation mark in line ${problem.line} is not closed properly.`,
      );
    case 'protected-pdf':
      return t(
        'Das PDF ist kennwortgeschützt. Bitte ohne Kennwort speichern.',
        'The PDF is password-protected. Please save it without a password.',
      );
    case 'scanned-pdf':
      return t(
        'Im Scan war kein Text zu erkennen. Bitte das Original beim Betreiber laden, die Seiten als PNG oder JPEG mit 300 dpi speichern oder die Preise eintippen.',
        'No text could be recognised in the scan. Please get the original from the operator, save the pages as PNG or JPEG at 300 dpi, or type the prices.',
      );
    case 'too-many-scans':
      return t(
        `Das PDF hat ${problem.pages} gescannte Seiten; möglich sind ${problem.limit}. Bitte nur die Preisseiten speichern.`,
        `The PDF has ${problem.pages} scanned pages; the limit is ${problem.limit}. Please save only the pages with prices.`,
      );
    case 'too-many-pixels':
      return t(
        `Das Bild hat mehr als ${problem.limitMegapixels} Megapixel oder eine Seite über ${number(problem.limitSide)} Pixel. Bitte verkleinern; 300 dpi genügen.`,
        `The picture has more than ${problem.limitMegapixels} megapixels or a side over ${number(problem.limitSide)} pixels. Please make it smaller; 300 dpi is enough.`,
      );
    case 'ocr-not-loaded':
      return t(
        'Die Texterkennung ließ sich nicht starten. Beim ersten Scan braucht sie eine Verbindung zur Adresse der App, und immer einen aktuellen Browser.',
        'Text recognition could not start. For the first scan it needs a connection to the app’s address, and it always needs a current browser.',
      );
    case 'ocr-in-other-file':
      return t(
        'Das ist ein Scan, oder die Preise stehen in einem Bild. Diese Ausgabe der App kommt ohne Texterkennung; Scans liest die größere Datei „gasnetzvergleich-ocr.html“. Sie erhalten sie dort, wo Sie diese Datei bekommen haben.',
        'This is a scan, or the prices are in a picture. This edition of the app comes without text recognition; the larger file “gasnetzvergleich-ocr.html” reads scans. You can get it where you got this file.',
      );
    case 'too-many-bands':
      return t(
        `Eine Preistabelle hat mehr als ${number(problem.limit)} Stufen oder Zonen. Bitte prüfen, ob es das richtige Preisblatt ist, und nur den Teil mit den Preisen laden.`,
        `A price table has more than ${number(problem.limit)} bands. Please check that this is the right sheet, and load only the part with the prices.`,
      );
  }
}
