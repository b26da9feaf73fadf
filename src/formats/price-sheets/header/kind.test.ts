import { expect, test } from 'vitest';
import { partsOf } from '../../testing/read-text';
import { otherDocument } from './kind';

async function kindOf(text) {
  const problem = otherDocument((await partsOf(text)).lines);
  return problem?.kind ?? problem?.code;
}

const HEADING = 'von kWh\tbis kWh\tGrundpreis €/Jahr\tArbeitspreis ct/kWh';
const NETWORK = `${HEADING}\n0\t1.000\t5,00\t3,000\n1.001\t4.000\t15,00\t2,000\n4.001\t50.000\t35,00\t1,500`;
const RETAIL = `${HEADING}\n0\t5.000\t60,00\t13,10\n5.001\t20.000\t120,00\t11,90\n20.001\t90.000\t180,00\t11,60`;

test.each([
  ['supply-tariff', `Preise der Ersatzversorgung Erdgas\n${RETAIL}`],
  ['supply-tariff', `Testgas Komfort\n${RETAIL}`],
  [
    'supply-tariff',
    `Preisblatt Heimatgas für SLP-Kunden\n${RETAIL}\nDie Preise beinhalten Energiesteuer und Netzentgelte.`,
  ],
  [
    'supply-tariff',
    `Allgemeine Preise Gas\n${RETAIL}\nIm Nettopreis sind enthalten:\nEnergiesteuer\t0,550\nNetzentgelt\t1,820`,
  ],
  ['supply-tariff', 'Erdgas Fix 24\nArbeitspreis 9,80 ct/kWh\nGrundpreis 12,00 €/Monat\nPreisgarantie bis Ende 2028'],
  ['electricity-sheet', `Netzentgelte Strom der Gas- und Elektrizitätswerke Testheim GmbH\n${NETWORK}`],
  [
    'electricity-sheet',
    'Preisblatt Netznutzung\nMittelspannung\t18,20\t5,10\nNiederspannung\t21,00\t6,30\nGas: siehe dort',
  ],
  ['supply-tariff', `Ersatzversorgung für RLM-Kunden\nErdgas zuzüglich Netzentgelte\n${RETAIL}`],
  ['no-prices-found', 'Paketpreise\nGewicht von g\tbis g\t€\n0\t1.000\t5,00\n1.001\t4.000\t15,00'],
  ['water', 'Preisblatt Trinkwasser\nStadtwerke Testheim Gas und Wasser GmbH\n0\t100\t60,00\t2,10 €/m³'],
  ['heat', `Preisblatt Fernwärme 2027\n${RETAIL}`],
  ['invoice', `Netznutzungsabrechnung Gas\nRechnungsnummer 4711\n${NETWORK}\nRechnungsbetrag\t335,00 €`],
  ['connection-costs', 'Preisblatt Netzanschluss Gas\nbis 30 kW\t1.500,00 €\nMehrlänge je Meter\t45,00 €'],
])('%s is named as what it is (%#)', async (kind, text) => {
  expect(await kindOf(text)).toBe(kind);
});

test.each([
  NETWORK,
  `Netzentgelte 2027\nStrom, Wasser, Wärme aus einer Hand\n${NETWORK}`,
  `Gaspreisblatt Netz\n${NETWORK}\nDie Preise für SLP enthalten das Netzentgelt sowie die Biogasumlage.`,
  `Strom- und Wasserwerke Testheim GmbH\nNetzentgelte Gas\n${NETWORK}\nUnsere Entgelte für Strom (Niederspannung) stehen im Internet.`,
  `Wärme und Wasser Testheim GmbH\nPreisblatt Netznutzung\n${NETWORK}`,
  `Netzentgelte Gas\n${NETWORK}\nKonzessionsabgabe in der Grundversorgung 0,22 ct/kWh\nEnergiesteuer und Speicherumlage sind nicht enthalten.`,
  `Preisblatt Gas\n${NETWORK}\nDie Preise enthalten die Netzentgelte der vorgelagerten Netze.`,
  `Entgelte für den Netzzugang Gas\nDie Netzentgelte enthalten keine Steuern.\n${NETWORK}\nSperrung am Hausanschluss\t80,00 €\nDie Rechnung ist zwei Wochen nach Rechnungsdatum fällig.`,
  `Preisblatt Gas\n${NETWORK}\nDie Preise gelten zuzüglich Energiesteuer.`,
])('a gas network sheet is read though it mentions other things (%#)', async (text) => {
  expect(await kindOf(text)).toBeUndefined();
});
