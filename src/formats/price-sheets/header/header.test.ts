import { expect, test } from 'vitest';
import { partsOf } from '../../testing/read-text';
import { sectionsOf } from '../sections/outline';
import { readHeader } from './header';

async function read(text) {
  const { parts, lines } = await partsOf(`Testnetz GmbH\n${text}`);
  return readHeader(sectionsOf(parts), lines);
}

test.each([
  ['Gültig vom 01.01.2027, 06:00 Uhr bis 01.01.2028, 06:00 Uhr', '2027-01-01 2027-12-31'],
  ['Netzentgelte ab 1. Juli 2027\nStand 15.05.2027', '2027-07-01 null'],
  ['Endgültige Entgelte, Stand 15.12.2026\ngültig ab 01.01.2027', '2027-01-01 null'],
  ['Netzentgelte 2026 und 2027, gültig ab 01.01.2027\nBisherige Preise ab 01.01.2026', '2027-01-01 null'],
  [
    'Preisblatt Oktober 2026\nDie folgenden Entgelte für alle Kunden am Netz der Stadt und ihrer Ortsteile gelten ab dem 01.01.2027.',
    '2027-01-01 null',
  ],
  ['Gültig ab:\n01.01.2027', '2027-01-01 null'],
  ['gültig ab 01.01.2027 bis 31.12.2027', '2027-01-01 2027-12-31'],
  ['Preise gültig für das Kalenderjahr 2027', '2027-01-01 2027-12-31'],
  ['Netzentgelte 2027\nVeröffentlichung zum 15.10.2026', '2027-01-01 2027-12-31 validity-from-year'],
  [
    'Netzentgelte 2027\nDas gesonderte Entgelt für die Abrechnung ist nach dem Gesetz über den Betrieb von Messstellen ab dem 01.01.2017 entfallen.',
    '2027-01-01 2027-12-31 validity-from-year',
  ],
  ['Preisblatt 2027\nPreisstand 15.10.2026, Entgelte ab 01.01.2027', '2027-01-01 null'],
])('%j holds from %s', async (text, expected) => {
  const { header, doubts } = await read(text);
  expect([header.validFrom, String(header.validTo), ...doubts.map(({ code }) => code)].join(' ')).toBe(expected);
});

test.each([
  ['Preisblatt\nEs ersetzt das vorläufige Preisblatt.', 'final'],
  ['Die endgültigen Entgelte können abweichen.\nVORLÄUFIG', 'provisional'],
  ['Voraussichtliche Entgelte\nDie endgültigen folgen im Dezember.', 'provisional'],
  ['Endgültige Entgelte (vorläufige vom Oktober)', 'final'],
])('%j is %s', async (text, status) => {
  expect((await read(text)).header.status).toBe(status);
});

test.each([
  ['Die Kosten der vorgelagerten Netze sind in den Entgelten enthalten.', true],
  ['Die Kosten der vorgelagerten Netze sind nicht enthalten.', false],
  ['Die Entgelte enthalten nicht die Kosten vorgelagerter Netze.', false],
])('%j', async (text, isIncluded) => {
  expect((await read(text)).header.upstreamIncluded).toBe(isIncluded);
});
