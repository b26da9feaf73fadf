import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { proxy } from 'comlink';
import { type ReactElement, useState } from 'react';
import type { SentProfile } from '../../../formats/load-profiles/preview';
import { useLocale } from '../../../i18n/context';
import { describeProfileProblem } from '../../../i18n/profile-problems';
import { accountTexts } from '../../../i18n/texts/account';
import { profileTexts } from '../../../i18n/texts/profile';
import { Button } from '../../controls/Button';
import { Card } from '../../controls/Card';
import { Fold } from '../../controls/Fold';
import { SelectField } from '../../controls/fields';
import { Notice } from '../../controls/Notice';
import { JobFailed, Progress } from '../../controls/Progress';
import { inReader, readFile } from '../../state/worker';
import { ReadingAccount, TotalChecks } from '../ReadingAccount';
import { withValidFactors } from '../volume-factors';
import { ProfileQuestion } from './ProfileQuestion';
import { ReadingForm } from './ReadingForm';
import type { DroppedProfile, ProfileStore } from './store';

interface ProfileReaderProps {
  dropped: DroppedProfile;
  store: ProfileStore;
  /** What the view makes of the chosen location. */
  children: (profile: SentProfile) => ReactElement;
}

/** Reads a dropped load profile, shows how it was read, and asks what the file leaves open. */
export function ProfileReader({ dropped: { key, file, options }, store, children }: ProfileReaderProps): ReactElement {
  const locale = useLocale();
  const texts = profileTexts(locale);
  const [place, setPlace] = useState(0);
  const [share, setShare] = useState<number>();
  const checked = withValidFactors(options);
  const { data, error, isFetching } = useQuery({
    queryKey: ['profile', key, checked],
    queryFn: ({ signal }) =>
      readFile(file, (bytes) =>
        inReader(
          (api) =>
            api.previewProfiles(
              bytes,
              checked,
              proxy((done: number) => setShare(done)),
            ),
          signal,
        ),
      ),
    placeholderData: keepPreviousData,
  });
  const preview = data?.ok ? data.value : undefined;
  const { profiles = [], account } = preview && 'profiles' in preview ? preview : {};
  const profile = profiles[place] ?? profiles[0];
  const problem = data?.ok === false ? data.problems[0] : undefined;
  const needsFactors = problem?.code === 'needs-factors';
  const remove = (): void => store.drop([]);
  const { reading } = profile ?? {};
  const summary = profile &&
    reading && [
      texts.layout[reading.layout],
      texts.step(profile.stepMinutes),
      reading.unit,
      reading.columns?.find(({ index }) => index === reading.column)?.heading,
      profile.location,
      account?.setAside.length && accountTexts(locale).setAside(account.setAside.length),
    ];

  return (
    <Card
      title={`${texts.title}: ${file.name}`}
      aside={
        <Button look="chip" className="ml-auto print:hidden" onClick={remove}>
          {texts.remove}
        </Button>
      }
    >
      {isFetching && !profile && !needsFactors && <Progress label={texts.reading} share={share} onCancel={remove} />}
      <JobFailed error={error} />
      {problem && <Notice tone={needsFactors ? 'warn' : 'danger'}>{describeProfileProblem(problem, locale)}</Notice>}
      {preview && 'question' in preview && !isFetching && <ProfileQuestion {...preview} onAnswer={store.correct} />}
      {(profile || needsFactors || Object.keys(options).length > 0) && (
        <Fold
          startsOpen={Boolean(problem)}
          summary={
            <>
              <span className="font-medium">
                {texts.howRead}
                {summary && ':'}
              </span>{' '}
              <span className="text-muted">{summary?.filter(Boolean).join(' · ')}</span>
            </>
          }
        >
          <div className="grid gap-3">
            {account && (
              <ReadingAccount
                account={account}
                onTakeIn={(id) => store.correct({ include: [...(options.include ?? []), id] })}
              />
            )}
            <ReadingForm options={options} reading={reading} problem={problem} onChange={store.correct} />
          </div>
        </Fold>
      )}
      {account && <TotalChecks totals={account.totals} />}
      {profiles.length > 1 && (
        <SelectField
          className="max-w-sm"
          label={texts.location}
          value={String(place)}
          choices={profiles.map(({ location }, index) => [String(index), location || `#${index + 1}`])}
          onChange={(index) => setPlace(Number(index))}
        />
      )}
      {profile && (
        <div className={`grid gap-3 ${isFetching ? 'opacity-50' : ''}`} aria-busy={isFetching}>
          {children(profile)}
        </div>
      )}
    </Card>
  );
}
