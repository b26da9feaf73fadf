import { fold } from '../text/fold';
import type { LoadUnit } from './types';

// All patterns are matched against folded text.
export const SUM_WORDS = /\b(\w*summe\w*|gesamt|total|sum|max\w*|min(imum)?|mittel\w*|durchschnitt|average)\b/;
export const READING_WORDS = /zahlerstand|\bstand\b|reading|kumul|cumul|register/;
export const NOT_A_VALUE =
  /brennwert|zustandszahl|\bz zahl|temp|druck|nummer|\bnr\b|\bid\b|\bno\b|ersatzwert|status|qualit|restnetz|eigendeck|einspeis|kosten|preis|\beur\b|faktor|^(kalenderwoche|woche|wochentag|tag|monat|jahr)$|calorific|\b(54|52) 0 \d/;
export const LOCATION_WORDS =
  /lokation|\bm[ae]lo|zahlpunkt|messpunkt|standort|location|\bsite\b|anlage|abnahmestelle|lieferstelle/;
export const PROVISIONAL_WORDS = /vorlaufig|provisional|bilanzierung|\b7 10 99\b/;
export const SUBSTITUTE_STATUS = /^(e|est\w*|67|l[23]|iu013)$|ersatz|berechnet|geschatzt|substitut|fraglich/;

export function unitIn(text: string): LoadUnit | undefined {
  const words = ` ${fold(
    text
      .replace(/kwh\s*\/\s*h\b/i, 'kW')
      .replace(/mwh\s*\/\s*h\b/i, 'MW')
      .replace(/kwh\s*\/\s*n?m[³3]/i, ''),
  )} `;
  if (/ k ?wh /.test(words)) return 'kWh';
  if (/ m ?wh /.test(words)) return 'MWh';
  if (/ kwt? /.test(words)) return 'kW';
  if (/ mw /.test(words)) return 'MW';
  if (/ wh /.test(words)) return 'Wh';
  // A bare W is the status of a true value.
  if (/[([]W[)\]]|\bin W\b/.test(text)) return 'W';
  if (/ nm3 |normvolumen|normkubik| vn | m3 ?n /.test(words)) return 'Nm³';
  if (/ b?m3 | cbm |volumen|kubik| vb /.test(words)) return 'm³';
  return / leistung | power | load /.test(words) ? 'kW' : undefined;
}

export function stampRoleIn(heading: string): 'start' | 'end' | undefined {
  const words = fold(heading);
  if (/\b(ende?\w*|bis|to|until)\b|endzeit|ende\b/.test(words) && !/\bvon\b/.test(words)) return 'end';
  return /beginn?|start|\b(von|ab|from)\b/.test(words) ? 'start' : undefined;
}
