import { addDays, calendarYear, type IsoDate } from '../../../engine';
import { type Line, plainOf } from '../../tables/lines';
import { DATE_IN_TEXT, DAY_AND_MONTH, readIsoDate } from '../../values/dates';
import type { Doubt } from '../draft';

const DATE = `(${DATE_IN_TEXT}|${DAY_AND_MONTH})`;
const TIME = String.raw`(?:,? ?\(?(?:um )?\d\d?(?:[:.]\d\d)? uhr\)?)?`;
const RANGE = new RegExp(String.raw`${DATE}${TIME},?\s*(?:bis(?: zum| einschl\S{0,20})?|[-–])\s*${DATE}(${TIME})`, 'g');
const VALID_FROM = new RegExp(
  String.raw`(?<!end)(?:gultig(?!\w{0,12} bis)\S{0,40}|gelten|gilt|wirkung|valid)(?![^\d\n]{0,25}\b(?:stand|bis)\b)[^\d\n]{0,25}\n?${DATE}`,
  'g',
);
const FROM = new RegExp(
  String.raw`(?:\bab(?: dem)?|preisstand|(?<!(?:bis|veroffentlich\w{0,3}|spatestens) )\bzum):?\s*${DATE}`,
  'g',
);
const VALID_TO = new RegExp(String.raw`gultig bis\D{0,6}${DATE}`);
const YEAR = String.raw`(?<![\d.]|\d\. ?[a-z]{3,9} )(20[0-4]\d)(?![\d.,]\d)`;
const TITLE_YEAR = new RegExp(String.raw`(?:entgelt|preis|gas|jahr|slp)[^\d\n]{0,40}${YEAR}`);
const VALID_YEAR = new RegExp(
  String.raw`(?<!end)(?:gultig|gelten|gilt)\w{0,16}:? (?:fur|im) (?:das )?(?:kalender)?jahr ${YEAR}`,
);
const TITLE_LINES = 8;
const MAX_TITLE_WORDS = 10;

interface Validity {
  validFrom: IsoDate | null;
  validTo: IsoDate | null;
  doubts: Doubt[];
}

/** A gas day ends at six in the morning of the next day. */
function rangesIn(text: string): { from: IsoDate; to: IsoDate }[] {
  return [...text.matchAll(RANGE)].flatMap(([, first = '', second = '', time = '']) => {
    const end = readIsoDate(second);
    const from = readIsoDate(first) ?? readIsoDate(`${first} ${end?.slice(0, 4)}`);
    const to = end && /\b0?6\b/.test(time) ? addDays(end, -1) : end;
    return from && to && from <= to ? [{ from, to }] : [];
  });
}

export function findValidity(lines: readonly Line[]): Validity {
  const text = plainOf(lines);
  const title = plainOf(lines.slice(0, TITLE_LINES).filter(({ wordCount }) => wordCount <= MAX_TITLE_WORDS));
  const titleYear = TITLE_YEAR.exec(title)?.[1];
  const datesAfter = (lead: RegExp): IsoDate[] =>
    [...text.matchAll(lead)].flatMap(([, date = '']) => readIsoDate(date) ?? []);
  const ranges = rangesIn(text);
  const [stated, mentioned] = [datesAfter(VALID_FROM), [...ranges.map(({ from }) => from), ...datesAfter(FROM)]];
  // Laws and tax rates have their dates too. The title's own date, or else its year, tells the sheet's from theirs.
  const [statedInTitle, inTitle] = [VALID_FROM, FROM].map((lead) =>
    readIsoDate([...title.matchAll(lead)][0]?.[1] ?? ''),
  );
  const isOwn = (date: IsoDate): boolean => !titleYear || date.startsWith(titleYear);
  const start =
    statedInTitle ??
    [inTitle ?? [], stated, mentioned].flat().find(isOwn) ??
    inTitle ??
    stated.find((date) => date > (titleYear ?? ''));
  if (start) {
    const validTo = ranges.find(({ from }) => from === start)?.to ?? readIsoDate(VALID_TO.exec(text)?.[1] ?? '');
    return { validFrom: start, validTo: validTo && validTo >= start ? validTo : null, doubts: [] };
  }
  const statedYear = VALID_YEAR.exec(text)?.[1];
  const year = Number(statedYear ?? titleYear ?? TITLE_YEAR.exec(text)?.[1]);
  if (!year) return { validFrom: null, validTo: null, doubts: [{ code: 'not-found', path: 'validFrom' }] };
  const { from, to } = calendarYear(year);
  return {
    validFrom: from,
    validTo: to,
    doubts: statedYear ? [] : [{ code: 'validity-from-year', year, path: 'validFrom' }],
  };
}
