import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, statOf } from './files';
import { Stop } from './outcome';

const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o777;

/** By the file itself, so that a link to it or another spelling of its path counts. */
export function isSameFileAs(out: string): (path: string) => boolean {
  const target = statOf(out);
  return (path) => {
    const stat = target && statOf(path);
    return stat !== undefined && stat.dev === target?.dev && stat.ino === target.ino;
  };
}

/** A link stays, and the file that it names is written, even if there is none yet. */
function behindLinks(path: string): string {
  // Links in a circle throw here.
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  if (!lstatSync(path, { throwIfNoEntry: false })) return path;
  return behindLinks(resolve(realpathSync.native(dirname(path)), readlinkSync(path)));
}

function attempt<T>(failure: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Stop(`${failure}: ${causeOf(error)}`);
  }
}

/** Before any work. */
export function checkOutput(out: string, inputs: readonly string[]): void {
  if (inputs.some(isSameFileAs(out))) throw new Stop(`${out} is one of the inputs. Name another file with --out.`);
  const earlier = statOf(out);
  if (earlier) {
    if (!earlier.isFile()) throw new Stop(`${out} is not a file. Name one with --out.`);
    // A rename asks only the folder, and root may write anything.
    if (!(Number(earlier.mode) & WRITE_BITS))
      throw new Stop(`${out} is write-protected. Name another file with --out.`);
    attempt(`Cannot write ${out}`, () => accessSync(out, constants.W_OK));
  }
  const folder = dirname(attempt(`Cannot write ${out}`, () => behindLinks(out)));
  attempt(`Cannot write into ${folder}`, () => accessSync(folder, constants.W_OK));
}

/** A listener cannot run before the synchronous write is over. Then the signal ends the process as it would have. */
function holdSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    if (process.listenerCount(signal) === 0) process.once(signal, () => process.kill(process.pid, signal));
  // A listener keeps no process alive, and Node looks for signals only between two turns of its loop.
  setImmediate(() => setImmediate(() => undefined));
}

function copyRights(path: string, { mode, uid, gid }: Stats): void {
  try {
    chmodSync(path, mode & PERMISSION_BITS);
    chownSync(path, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Some drives know no rights, and a user can give a file only to a group of their own.
  }
}

/** The file appears whole or not at all, and an earlier one stays until then. */
export function writeOutput(out: string, content: string | Uint8Array): void {
  holdSignals();
  attempt(`Cannot write ${out}`, () => {
    const target = behindLinks(out);
    const earlier = statSync(target, { throwIfNoEntry: false });
    const unfinished = join(dirname(target), `.${randomUUID()}.part`);
    try {
      writeFileSync(unfinished, content, { mode: earlier && earlier.mode & PERMISSION_BITS });
      if (earlier) copyRights(unfinished, earlier);
      renameSync(unfinished, target);
    } finally {
      rmSync(unfinished, { force: true });
    }
  });
}
