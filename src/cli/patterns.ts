// Windows' shells leave `*.pdf` to the program, and so does any shell between quotes.
import { type Dirent, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { NO_DOCUMENT, statOf, WILDCARD } from './files';
import { Stop } from './outcome';

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !NO_DOCUMENT.test(name));
  } catch {
    return [];
  }
}

function withSubfolders(folder: string): string[] {
  const inner = entriesOf(folder).filter((entry) => entry.isDirectory());
  return [folder, ...inner.flatMap(({ name }) => withSubfolders(join(folder, name)))];
}

function matchesOf(path: string): string[] {
  if (statOf(path)) return [path];
  if (!WILDCARD.test(path) || dirname(path) === path) return [];
  const [folders, last] = [matchesOf(dirname(path)), basename(path)];
  if (last === '**') return folders.flatMap(withSubfolders);
  if (!WILDCARD.test(last)) return folders.map((folder) => join(folder, last)).filter(statOf);
  // Brackets are no wildcards, since downloads have them in their names.
  const literal = last.replace(/[$()+.[\\\]^{|}]/g, '\\$&');
  const pattern = new RegExp(`^${literal.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'isu');
  return folders.flatMap((folder) =>
    entriesOf(folder).flatMap(({ name }) => (pattern.test(name) ? join(folder, name) : [])),
  );
}

/** A file of that very name wins. A pattern without a match stays, to be reported when it is read. */
export function expand(pattern: string): string[] {
  const matches = matchesOf(pattern).sort();
  return matches.length > 0 ? matches : [pattern];
}

export function repeatedFiles(pattern: string, earlier: string[] = []): string[] {
  return [...earlier, ...expand(pattern)];
}

export function oneFile(pattern: string): string {
  const [file = pattern, ...more] = expand(pattern);
  if (more.length > 0)
    throw new Stop(`${pattern} matches ${more.length + 1} files, such as ${file} and ${more[0]}. Name one.`);
  return file;
}
