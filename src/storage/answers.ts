// What the user has said about operators and their sheets. It holds for every list, and for the bill.
import { useMemo } from 'react';
import * as z from 'zod/mini';
import { parseVersioned, type Tariff } from '../engine';
import type { OperatorAnswer, Remembered } from '../formats/site-lists/operators';
import { exactOperatorKey } from '../formats/text/operator-names';
import { type Change, type Collection, keyOf } from './database';
import { useCollection } from './use-collection';

const VERSION = 1;

const operatorName = z.strictObject({
  formatVersion: z.literal(VERSION),
  name: z.string(),
  operator: z.string(),
  sheetId: z.string(),
});
const sheetChoice = z.strictObject({ formatVersion: z.literal(VERSION), sheetId: z.string(), chosenAt: z.number() });

export const OPERATOR_NAMES: Collection<z.infer<typeof operatorName>> = {
  kind: 'operator-name',
  parse: (json) => parseVersioned(operatorName, VERSION, json),
};

export const SHEET_CHOICES: Collection<z.infer<typeof sheetChoice>> = {
  kind: 'sheet-choice',
  parse: (json) => parseVersioned(sheetChoice, VERSION, json),
};

/** Leaving a name out holds for one list only, and ends what was remembered for it. */
export function nameChange({ name, operator, sheetId }: OperatorAnswer): Change {
  const value = operator && sheetId ? { formatVersion: VERSION, name, operator, sheetId } : undefined;
  return { key: keyOf(OPERATOR_NAMES, exactOperatorKey(name)), value };
}

export function choiceChange({ id }: Tariff): Change {
  return { key: keyOf(SHEET_CHOICES, id), value: { formatVersion: VERSION, sheetId: id, chosenAt: Date.now() } };
}

export function useRemembered(): Remembered {
  const [names, choices] = [useCollection(OPERATOR_NAMES), useCollection(SHEET_CHOICES)];
  return useMemo(
    () => ({
      answers: names.items,
      chosen: choices.items.toSorted((a, b) => b.chosenAt - a.chosenAt).map(({ sheetId }) => sheetId),
    }),
    [names, choices],
  );
}
