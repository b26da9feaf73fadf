import { unwrap } from '../../engine/testing/fixtures';
import { readPriceSheets } from '..';
import { sourceOf } from '../price-sheets/source';
import { readParts } from '../tables/lines';
import { utf8 } from './files';

export const TITLE = 'Netzentgelte Gas der Testnetz GmbH, gültig ab 01.01.2027';
/** A reader refuses a text without a price table, so tests of the other parts put this one before theirs. */
export const SLP_TABLE =
  'von kWh\tbis kWh\tGrundpreis €/a\tArbeitspreis ct/kWh\n0\t1.000\t5,00\t3,000\n1.001\t4.000\t15,00\t2,000';

export async function draftsOf(text: string) {
  return unwrap(await readPriceSheets(utf8(text), 'blatt.txt'));
}

export async function partsOf(text: string) {
  return readParts(unwrap(await sourceOf({ kind: 'text', text })).blocks);
}
