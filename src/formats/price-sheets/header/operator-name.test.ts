import { describe, expect, test } from 'vitest';
import { partsOf } from '../../testing/read-text';
import { findOperator } from './operator-name';

const operatorIn = async (text) => findOperator((await partsOf(text)).lines);

describe.each([
  'Testheimer Licht-, Gas- und Wasserwerke GmbH',
  'testnetz süd gmbh',
  'Stadtwerke Bad Testheim a. d. Aue',
  'Netzgesellschaft Testheim (Oder) mbH & Co. KG',
  'TGE Gesellschaft für Energie in der Testheide mbH',
  'Versorgungsbetriebe der Stadt Testheim',
  'Gemeindewerke Testau, KU',
  'Testpark GmbH & Co. Unterau KG',
  'Testheim Gas+Wärme Versorgungs-AG',
  'Erdgas Testau GmbH',
])('%s comes out whole', (name) => {
  test.each([
    '§\nPreisblatt Gas',
    'Vorläufiges Preisblatt der § für die Netznutzung',
    'Netzentgelte Gas 2027 – §',
    'Netzentgelte der § gültig ab 01.01.2027',
    'Preisblatt\n§, Hauptstraße 5, 01234 Testheim',
    'Preisblatt\n§ Lange Straße 5 01234 Testheim',
    'Preisblatt\nSeite 1 von 3 | § | Testbank eG | www.example.org',
    'Preisblatt\nFür das Netz der § gelten die folgenden Preise.',
    'Netzbetreiber: §',
    'Die Kosten des vorgelagerten Netzbetreibers Ferntest Transport GmbH sind enthalten.\n© 2027 §',
  ])('%j', async (text) => {
    expect(await operatorIn(text.replace('§', name))).toBe(name);
  });
});

test.each([
  ['Preisblatt der Stadtwerke\nTestheim GmbH', 'Stadtwerke Testheim GmbH'],
  ['Stadtwerke Testheim\nNetz GmbH\nPreisblatt', 'Stadtwerke Testheim Netz GmbH'],
  ['Gasnetz Testheim GmbH\n& Co. KG', 'Gasnetz Testheim GmbH & Co. KG'],
  ['STADTWERKE TESTHEIM\nPreisblatt\nStadtwerke Testheim GmbH · Sitz Testheim', 'Stadtwerke Testheim GmbH'],
  ['Testnetz GmbH\nEin Unternehmen der Stadtwerke Testheim AG', 'Testnetz GmbH'],
  ['Testnetz GmbH Netzwirtschaft\nPreisblatt der Testnetz GmbH', 'Testnetz GmbH'],
  ['Stadtwerke Testheim\tAm Gaswerk 1\nEnergienetze GmbH\t01234 Testheim', 'Stadtwerke Testheim Energienetze GmbH'],
  [
    'Komplementärin:\tGasnetz Testheim-\nTest Verwaltungs-GmbH\tUnterau GmbH & Co. KG',
    'Gasnetz Testheim-Unterau GmbH & Co. KG',
  ],
  ['Gaswerke GmbH Bad Testheim\nPreisblatt', 'Gaswerke GmbH Bad Testheim'],
  ['Entgelte für Messstellenbetrieb Gas\nAm Gaswerk 3', undefined],
])('%j names %s', async (text, name) => {
  expect(await operatorIn(text)).toBe(name);
});
