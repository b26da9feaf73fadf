import { pathsTouch } from '../../../engine';
import type { Draft, DraftSheet } from '../../../formats/price-sheets/draft';

export type EditState = Pick<Draft, 'sheet' | 'doubts' | 'figures' | 'evidence'>;

export function valueAt(root: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], root);
}

/** A copy with one value set. Undefined removes the key, and with it any object that is left empty. */
function withValue(root: unknown, path: string, value: unknown): unknown {
  const [key = '', ...rest] = path.split('.');
  const next = rest.length > 0 ? withValue(valueAt(root, key), rest.join('.'), value) : value;
  if (Array.isArray(root)) return root.with(Number(key), next ?? {});
  const entries = Object.entries({ ...(root as object), [key]: next }).filter(([, kept]) => kept !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Setting a value settles the reader's doubts about exactly that value, and those that missed it. */
export function setValue(state: EditState, path: string, value: unknown): EditState {
  return {
    ...state,
    sheet: withValue(state.sheet, path, value) ?? {},
    doubts: state.doubts.filter((doubt) =>
      doubt.code === 'not-found'
        ? !pathsTouch(doubt.path, path)
        : doubt.path !== path || doubt.code === 'copied-prices',
    ),
  };
}

/** Inserts a row, or removes one. Doubts and figures move with the rows that they are about. */
export function spliceRow(state: EditState, listPath: string, index: number, row?: unknown): EditState {
  const rows = (valueAt(state.sheet, listPath) as unknown[] | undefined) ?? [];
  const next = row === undefined ? rows.toSpliced(index, 1) : rows.toSpliced(index, 0, row);
  const moved = <T extends { path: string }>(doubt: T): T[] => {
    const [place, ...rest] = doubt.path.startsWith(`${listPath}.`)
      ? doubt.path.slice(listPath.length + 1).split('.')
      : [];
    if (!(Number(place) >= index)) return [doubt];
    if (row === undefined && Number(place) === index) return [];
    return [{ ...doubt, path: [listPath, Number(place) + next.length - rows.length, ...rest].join('.') }];
  };
  const sheet = withValue(
    state.sheet,
    listPath,
    next.length > 0 || listPath.endsWith('bands') ? next : undefined,
  ) as DraftSheet;
  return {
    ...state,
    sheet: { ...sheet, ...(sheet.doubts && { doubts: sheet.doubts.flatMap(moved) }) },
    doubts: state.doubts.flatMap(moved),
    figures: state.figures?.map((figure) => ({
      ...figure,
      paths: figure.paths.flatMap((path) => moved({ path })).map(({ path }) => path),
    })),
  };
}

/** For a value or a table that no longer comes from where it did in the document. */
function withoutFigures(state: EditState, path: string): EditState {
  const figures = state.figures?.map((figure) => ({
    ...figure,
    paths: figure.paths.filter((other) => !pathsTouch(other, path)),
  }));
  return { ...state, figures };
}

/** Removes a part with all that was said about it. */
export function withoutPart(state: EditState, part: string): EditState {
  const isOwn = ({ path }: { path: string }): boolean => `${path}.`.startsWith(`${part}.`);
  const { sheet, figures } = withoutFigures(setValue(state, part, undefined), part);
  const { rlm, ...withoutRlm } = sheet;
  return {
    sheet: rlm?.energy || rlm?.capacity ? sheet : withoutRlm,
    figures,
    doubts: state.doubts.filter((doubt) => !isOwn(doubt)),
    evidence: state.evidence?.filter((one) => !isOwn(one)),
  };
}

/** Sets a value from one of the document's figures, which becomes that value's place. */
export function putFigure(state: EditState, index: number, path: string, value: unknown): EditState {
  const next = withoutFigures(setValue(state, path, value), path);
  const figures = next.figures?.map((one, place) => (place === index ? { ...one, paths: [...one.paths, path] } : one));
  return { ...next, figures };
}
