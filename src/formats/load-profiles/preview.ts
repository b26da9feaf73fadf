import { ok, type Result } from '../../engine';
import type { Account } from '../tables/lists/account';
import { answersTo } from './answers';
import { openLoadProfiles } from './read';
import type { LoadProfile, ProfileOptions, ProfileProblem } from './types';

/** A Decimal cannot leave a worker, so its digits do. */
export type SentProfile = Pick<LoadProfile, 'location' | 'stepMinutes' | 'reading' | 'notes'> & {
  starts: number[];
  kwh: string[];
};

export interface ProfileAnswer {
  options: ProfileOptions;
  /** Of the first location. Undefined where the answer leads to another question. */
  outcome?: { locations: number; totalKwh: string; peakKw: string; from: number };
}

export type ProfilePreview =
  { profiles: SentProfile[]; account: Account } | { question: ProfileProblem; answers: ProfileAnswer[] };

/** The profiles, or the file's question with what each answer would give. */
export async function previewProfiles(
  bytes: Uint8Array,
  options: ProfileOptions,
  onProgress: (share: number) => void,
): Promise<Result<ProfilePreview, ProfileProblem>> {
  const reader = await openLoadProfiles(bytes);
  if (!reader.ok) return reader;
  onProgress(0.4);
  const read = reader.value(options, (share) => onProgress(0.6 + 0.4 * share));
  if (read.ok) {
    const profiles = read.value.map(({ location, stepMinutes, reading, notes, hours }) => ({
      location,
      stepMinutes,
      reading,
      notes,
      starts: hours.map(({ start }) => start),
      kwh: hours.map(({ kwh }) => kwh.toFixed()),
    }));
    return ok({ profiles, account: (read.value[0] as LoadProfile).account });
  }
  const [question] = read.problems as [ProfileProblem];
  const answers = answersTo(question, options).map((answer): ProfileAnswer => {
    const tried = reader.value({ ...options, ...answer });
    const [first] = tried.ok ? tried.value : [];
    const locations = tried.ok ? tried.value.length : 0;
    return {
      options: answer,
      outcome: first && {
        locations,
        totalKwh: first.totalKwh.toFixed(),
        peakKw: first.peakKw.toFixed(),
        from: first.hours[0]?.start ?? 0,
      },
    };
  });
  return answers.length > 0 ? ok({ question, answers }) : read;
}
