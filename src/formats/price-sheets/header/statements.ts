// What a sheet says of all its prices. A statement holds for what its section covers, and no further.
import type { Tariff } from '../../../engine';
import { toPlain } from '../../text/fold';
import { mentionsOf } from '../labels/facets';
import { UPSTREAM } from '../labels/vocabulary';
import type { Section } from '../sections/outline';
import { linesOfPassage, sentencesIn } from '../sections/passages';

export interface Statement {
  plain: string;
  isTitle: boolean;
  /** It stands outside the page's own text, as a stamp does. */
  isAside?: boolean;
}

const MAX_LENGTH = 1000;
const PROVISIONAL = /vorlaufig|\bvorl\.|voraussichtlich|indikativ|provisional|^entwurf\b/;
/** A final sheet looks back on the provisional one, and a provisional one ahead to the final. */
const OTHER_EDITION =
  /(?:ersetz|gegenuber|anstelle|entsprechen|\blos(?:t|en)\b).{0,80}vorlaufig|vorlaufig.{0,160}(?:ersetzt|abgelost|bestatigt|ausser kraft|gultigkeit)|endgultig.{0,120}(?:abweich|werden.{0,80}veroffentlicht)/g;
const STAMP = /^\W*(?:vorlaufig|endgultig)\W*$/;
const ABOUT_PRICES = /entgelt|preis|veroffentlich|fassung/;
/** An invoice or a band may be provisional under final prices. */
const ABOUT_BILLING =
  /vorlaufig\w* (?:\S+ )?(?:abrechnung|abgerechnet|rechnung|abschlag|einstuf|eingestuft|zuordn|berechnet)|voraussichtlich\w* (?:\S+ )?(?:jahres|verbrauch|menge|abnahme|leistung)/g;
const ABOUT_THE_SHEET = /preisblatt|\benwg\b|\bnetz(?:nutzungs)?entgelte/;

/** The titles and sentences that speak for the whole sheet. One among special charges does only if it says so. */
export function statementsIn(sections: readonly Section[]): Statement[] {
  return sections.flatMap(({ topic, passages }) =>
    passages
      .flatMap((passage) => {
        if (passage.kind === 'grid')
          return passage.headings.flat().map((text) => ({ text, isTitle: false, isAside: false }));
        const isAside = linesOfPassage(passage).some((line) => line.isAside);
        return sentencesIn(passage.text).map((text) => ({ text, isTitle: passage.kind !== 'prose', isAside }));
      })
      .map(({ text, ...place }) => ({ plain: toPlain(text.slice(0, MAX_LENGTH)), ...place }))
      .filter(({ plain }) => {
        const isSpecial =
          /sonder(?:netz)?-?entgelt|gesondert\w* (?:netz)?entgelt|individull\w* netzentgelt/.test(plain) ||
          mentionsOf('topic', plain)[0]?.value === 'other';
        return topic === 'other' ? ABOUT_THE_SHEET.test(plain) && !isSpecial : !isSpecial;
      }),
  );
}

/** Of the choices beside tick boxes only the ticked one holds, and says as much as a title. */
function asTicked(statement: Statement): Statement {
  const { plain } = statement;
  if (!/[☐☑☒]/.test(plain)) return statement;
  const boxesFollow = /[^☐☑☒\s]\s*[☐☑☒]\s*$/.test(plain);
  return { plain: plain.replace(boxesFollow ? /[^☐☑☒]*☐/g : /☐[^☐☑☒]*/g, ''), isTitle: true };
}

/** A stamp decides before a title, and that before the prose. */
export function statusIn(statements: readonly Statement[]): Tariff['status'] {
  const telling = statements
    .map(asTicked)
    .map(({ plain, isTitle }) => ({ plain: plain.replace(OTHER_EDITION, '').replace(ABOUT_BILLING, ''), isTitle }))
    .filter(
      ({ plain, isTitle }) =>
        (PROVISIONAL.test(plain) || /endgultig|\bfinal/.test(plain)) && (isTitle || ABOUT_PRICES.test(plain)),
    );
  const { plain = '' } =
    statements.find((one) => one.isAside && STAMP.test(one.plain)) ??
    telling.find(({ isTitle }) => isTitle) ??
    telling.find((one) => PROVISIONAL.test(one.plain) || !/abgesehen|absehen/.test(one.plain)) ??
    {};
  return PROVISIONAL.test(/abgesehen|absehen/.test(plain) ? plain : (plain.split(/endgultig|\bfinal/)[0] ?? ''))
    ? 'provisional'
    : 'final';
}

const EXCLUDED = new RegExp(
  String.raw`(?:\bohne |\bexkl\.?|\bzzgl\.? |\bzuzuglich |enthalten (?:nicht|keine) )(?:\S{1,60} ){0,3}(?:kosten)?${UPSTREAM}|${UPSTREAM}[^.]{0,80}nicht (?:\S{1,20} ){0,4}enthalten`,
);
const INCLUDED = new RegExp(
  String.raw`(?:\binkl\.?|einschl\.?|enthal(?!ten (?:nicht|keine))|beinhalt|umfass|schliess(?:t|en) |\bmit )[^.]{0,100}${UPSTREAM}|${UPSTREAM}(?:(?!nicht)[^.]){0,120}(?:enthalten|berucksichtigt|eingerechnet|einbezogen|abgegolten|zusammen)`,
);

export function upstreamIn(statements: readonly Statement[]): boolean | undefined {
  if (statements.some(({ plain }) => INCLUDED.test(plain))) return true;
  return statements.some(({ plain }) => EXCLUDED.test(plain)) ? false : undefined;
}
