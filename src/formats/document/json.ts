import { ok, type Result, refuse } from '../../engine';
import { damaged, type FileProblem } from './problems';

/** Far above any real sheet, and far below the depth at which walking or printing a value overflows the stack. */
const MAX_DEPTH = 64;
/** Even an empty list or object takes some 60 bytes once it is parsed. */
const MAX_CONTAINERS = 8_000_000;

/** Real files repeat a few keys, and each new one is dear to parse. */
const VALUES_PER_KEY = 50;

/** Looks at the text alone, since parsing is what would exhaust the memory. */
function limitProblem(text: string, maxValues: number): FileProblem | undefined {
  let [depth, containers, commas, isInString] = [0, 0, 0, false];
  let [opened, closed] = [0, 0];
  const [keys, maxKeys] = [new Set<string>(), maxValues / VALUES_PER_KEY];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      isInString = !isInString;
      if (isInString) opened = at;
      else closed = at;
    } else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth -= 1;
    else if (character === ',') commas += 1;
    else if (character === ':') {
      if (keys.add(text.slice(opened, closed)).size > maxKeys) return { code: 'too-many-json-keys', limit: maxKeys };
    } else if (character === '[' || character === '{') {
      if (++depth > MAX_DEPTH) return { code: 'nested-too-deep', limit: MAX_DEPTH };
      containers += 1;
    }
  }
  if (containers + commas > maxValues) return { code: 'too-many-json-values', limit: maxValues };
  return containers > MAX_CONTAINERS ? { code: 'too-many-json-values', limit: MAX_CONTAINERS } : undefined;
}

/** All JSON from outside passes here. */
export function parseJson(text: string, maxValues: number): Result<unknown, FileProblem> {
  const problem = limitProblem(text, maxValues);
  if (problem) return refuse(problem);
  try {
    return ok(JSON.parse(text));
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    return refuse(damaged('JSON', position && String(text.slice(0, Number(position)).split('\n').length)));
  }
}
