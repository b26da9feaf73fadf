import { ok, type Result, refuse } from '../../engine';
import { packSizeProblem } from '../../formats/packs/pack';
import { EMBEDDED_PACK, HOSTED_PACK } from '../../formats/packs/write';
import type { Arrivals } from '../../storage/catalogue';
import { applyChanges, readRecords } from '../../storage/database';
import { HOSTED_COPY_KIND } from '../../storage/packs';
import { type Arrival, arrivalOf, providedArrival } from '../../ui/domain/packs/arrival-state';
import { inReader } from '../../ui/state/worker';

const CHECK_EVERY_MS = 60 * 60 * 1000;

type Publish = (provided: Arrivals['provided']) => void;
type Problem = NonNullable<Arrival['problems']>[number];

/** True where the pack was sound. A broken one leaves the sheets that are there. */
async function take(bytes: Uint8Array, via: 'host' | 'file', publish: Publish): Promise<boolean> {
  const read = await inReader((api) => api.readPack(bytes));
  // A pack whose sheets are all bad is as broken as one that cannot be read.
  const isSound = read.ok && (read.value.sheets.length > 0 || read.value.bad.length === 0);
  if (isSound) publish({ ...read.value, via });
  providedArrival.update(() => arrivalOf(read));
  return isSound;
}

/** `offline` says nothing about the pack, and `page` is what some hosts send for any address. */
async function download(url: URL): Promise<Result<Uint8Array | 'none' | 'offline' | 'page', Problem>> {
  try {
    const response = await fetch(url, { cache: 'no-cache' });
    if (response.status === 404 || response.status === 410) return ok('none');
    if (!response.ok) return refuse({ code: 'unreachable', status: response.status });
    if (response.headers.get('content-type')?.includes('text/html')) return ok('page');
    const tooLarge = packSizeProblem(Number(response.headers.get('content-length')));
    return tooLarge ? refuse(tooLarge) : ok(new Uint8Array(await response.arrayBuffer()));
  } catch {
    return ok('offline');
  }
}

async function followHost(publish: Publish): Promise<void> {
  const url = new URL(HOSTED_PACK, window.location.href);
  const key = `${HOSTED_COPY_KIND}/${url.pathname}`;
  // Without storage the pack still works, only not offline.
  const keep = (value?: Uint8Array): Promise<unknown> => applyChanges([{ key, value }]).catch(() => undefined);
  const first = download(url);
  const [stored] = await readRecords(key).catch(() => []);
  let copy =
    stored?.value instanceof Uint8Array && (await take(stored.value, 'host', publish)) ? stored.value : undefined;

  async function check(answer: Awaited<typeof first>): Promise<void> {
    const settle = (problems?: Problem[]): void =>
      providedArrival.update(({ bad }) => ({ isLoading: false, problems, bad: copy && bad }));
    if (!answer.ok) {
      // Some hosts refuse an address that they do not have, so a refusal counts only where there was a pack.
      const isRefusal = answer.problems.some((problem) => problem.code === 'unreachable' && problem.status < 500);
      return settle(isRefusal && !copy ? undefined : answer.problems);
    }
    const bytes = answer.value;
    if (bytes === 'none' && copy) {
      copy = undefined;
      publish(undefined);
      await keep(undefined);
    }
    if (typeof bytes === 'string') return settle(bytes === 'page' && copy ? [{ code: 'not-a-pack' }] : undefined);
    if (copy?.length === bytes.length && copy.every((byte, place) => byte === bytes[place])) return settle();
    if (!(await take(bytes, 'host', publish))) return;
    copy = bytes;
    await keep(bytes);
  }

  await check(await first);
  const checkAgain = (): void => void download(url).then(check).catch(reportFailure);
  setInterval(checkAgain, CHECK_EVERY_MS);
  window.addEventListener('online', checkAgain);
}

function reportFailure(): void {
  providedArrival.update(() => ({ isLoading: false, problems: [] }));
}

/** Loads the pack inside an offline file, or follows the one beside a hosted app. */
export async function loadProvided(publish: Publish): Promise<void> {
  const embedded = document.getElementById(EMBEDDED_PACK)?.textContent;
  try {
    if (embedded) await take(new TextEncoder().encode(embedded), 'file', publish);
    else if (import.meta.env.MODE.startsWith('single-file')) providedArrival.update(() => ({ isLoading: false }));
    else await followHost(publish);
  } catch {
    reportFailure();
  }
}
