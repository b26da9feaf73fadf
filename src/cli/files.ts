import { accessSync, type BigIntStats, constants, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ok, type Result, refuse } from '../engine';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EACCES: 'Access is denied.',
  EPERM: 'Access is denied, or another program has it open.',
  EBUSY: 'Another program has it open.',
  ELOOP: 'Its links lead in a circle.',
  ENOSPC: 'The disk is full.',
};

/** Hidden files, and what Office and Windows leave in a folder. */
export const NO_DOCUMENT = /^(\.|~\$)|^(thumbs\.db|desktop\.ini)$/i;
export const WILDCARD = /[*?]/;

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Files as they are named, and the files of folders at any depth, by name. One that is missing stays, to be reported. */
export function filesIn(paths: readonly string[], seen: Set<string> = new Set()): string[] {
  return paths.flatMap((path) => {
    const stat = statOf(path);
    if (!stat) return [path];
    const real = realpathSync(path);
    if (seen.has(real)) return [];
    seen.add(real);
    if (!stat.isDirectory()) return [path];
    try {
      const names = readdirSync(path).filter((name) => !NO_DOCUMENT.test(name));
      return filesIn(
        names.sort().map((name) => join(path, name)),
        seen,
      );
    } catch {
      return [path];
    }
  });
}

/** `sizeFault` refuses a file before it is loaded. */
export function readInput(path: string, sizeFault: (bytes: number) => string | undefined): Result<Uint8Array, string> {
  if (WILDCARD.test(path) && !statOf(path)) return refuse('No file matches this pattern.');
  try {
    accessSync(path, constants.R_OK);
    const stat = statSync(path);
    const fault = stat.isFile() ? sizeFault(stat.size) : 'This is not a file.';
    return fault ? refuse(fault) : ok(new Uint8Array(readFileSync(path)));
  } catch (error) {
    return refuse(causeOf(error));
  }
}
