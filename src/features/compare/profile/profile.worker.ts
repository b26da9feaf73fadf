import { expose } from 'comlink';
import { ok, type Result } from '../../../engine';
import { readLoadProfiles } from '../../../formats/load-profiles/read';
import type { LoadProfile, ProfileOptions, ProfileProblem } from '../../../formats/load-profiles/types';

/** A Decimal cannot cross to the page, so its digits do. */
export type SentProfile = Pick<LoadProfile, 'location' | 'stepMinutes' | 'reading' | 'notes'> & {
  starts: number[];
  kwh: string[];
};

const api = {
  async read(
    bytes: Uint8Array,
    fileName: string,
    options: ProfileOptions,
  ): Promise<Result<SentProfile[], ProfileProblem>> {
    const profiles = await readLoadProfiles(bytes, fileName, options);
    if (!profiles.ok) return profiles;
    return ok(
      profiles.value.map(({ location, stepMinutes, reading, notes, hours }) => ({
        location,
        stepMinutes,
        reading,
        notes,
        starts: hours.map(({ start }) => start),
        kwh: hours.map(({ kwh }) => kwh.toFixed()),
      })),
    );
  },
};
export type ProfileApi = typeof api;

expose(api);
