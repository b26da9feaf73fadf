import {
  accessSync,
  constants,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ok, type Result, refuse } from '../engine';
import { Stop } from './outcome';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EACCES: 'Access is denied.',
  EPERM: 'Access is denied, or another program has it open.',
  EBUSY: 'Another program has it open.',
  ENOSPC: 'The disk is full.',
};

/** Hidden files, and what Office and Windows leave in a folder. */
const NO_DOCUMENT = /^(\.|~\$)|^(thumbs\.db|desktop\.ini)$/i;

function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

function statOf(path: string): ReturnType<typeof statSync> {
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
  try {
    accessSync(path, constants.R_OK);
    const stat = statSync(path);
    const fault = stat.isFile() ? sizeFault(stat.size) : 'This is not a file.';
    return fault ? refuse(fault) : ok(new Uint8Array(readFileSync(path)));
  } catch (error) {
    return refuse(causeOf(error));
  }
}

/** Before any work. An input is told by the file itself, so a link to it or another spelling of its path counts. */
export function checkOutput(out: string, inputs: readonly string[]): void {
  const target = statOf(out);
  const isTarget = (path: string): boolean => {
    const stat = statOf(path);
    return stat !== undefined && stat.dev === target?.dev && stat.ino === target.ino;
  };
  if (inputs.some(isTarget)) throw new Stop(`${out} is one of the inputs. Name another file with --out.`);
  if (target && !target.isFile()) throw new Stop(`${out} is not a file. Name one with --out.`);
  try {
    accessSync(dirname(out), constants.W_OK);
  } catch (error) {
    throw new Stop(`Cannot write into ${dirname(out)}: ${causeOf(error)}`);
  }
}

/** The file appears whole or not at all, and an earlier one stays until then. */
export function writeOutput(out: string, content: string | Uint8Array): void {
  const unfinished = join(dirname(out), `.${basename(out).slice(0, 100)}.${process.pid}.part`);
  try {
    writeFileSync(unfinished, content);
    renameSync(unfinished, out);
  } catch (error) {
    rmSync(unfinished, { force: true });
    throw new Stop(`Cannot write ${out}: ${causeOf(error)}`);
  }
}
