import { type ReactElement, useEffect, useMemo } from 'react';
import { daysOfLoad, type MonthlyLoad } from '../../../engine';
import { profileMonths } from '../../../formats/load-profiles/months';
import type { SentProfile } from '../../../formats/load-profiles/preview';
import { useLocale } from '../../../i18n/context';
import { describeProfileNote } from '../../../i18n/profile-problems';
import { daysLabel } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { DropZone, FileButton } from '../../../ui/controls/files';
import { NoticeList } from '../../../ui/controls/Notice';
import { ProfileReader } from '../../../ui/domain/profile/ProfileReader';
import { createProfileStore, type ProfileStore } from '../../../ui/domain/profile/store';
import { setParams } from '../../../ui/state/location';
import { loadParams } from '../load-link';
import { NOT_SO_FAR } from '../year-so-far';

const files = createProfileStore();
const store: ProfileStore = {
  ...files,
  drop: (dropped) => {
    // The last file's result must not outlast it, nor stand under the name of one that is refused.
    setParams(loadParams(undefined));
    files.drop(dropped);
  },
};

/** Returning to the view must not undo the dates that the user has chosen since. */
let taken: SentProfile | undefined;

function TakenMonths({ profile }: { profile: SentProfile }): ReactElement {
  const locale = useLocale();
  const months = useMemo(() => profileMonths(profile), [profile]);
  useEffect(() => {
    if (taken !== profile) setParams({ ...loadParams(months), ...NOT_SO_FAR.from, from: null, to: null });
    taken = profile;
  }, [profile, months]);
  return <NoticeList items={profile.notes.map((note) => describeProfileNote(note, locale))} />;
}

/** How the dropped file was read. Its months go into the link. */
export function DroppedLoad(): ReactElement | undefined {
  const dropped = store.use();
  return (
    dropped && (
      <div className="print:hidden">
        <ProfileReader key={dropped.key} dropped={dropped} store={store}>
          {(profile) => <TakenMonths profile={profile} />}
        </ProfileReader>
      </div>
    )
  );
}

export function ProfileInput({ load }: { load: MonthlyLoad | undefined }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  return (
    <div className="col-span-2">
      <DropZone
        title={texts.chooseProfile}
        hint={load ? texts.profileTaken(daysLabel(daysOfLoad(load), locale)) : texts.profileHint}
        onFiles={store.drop}
      >
        <FileButton
          name="loadDays"
          look={load ? undefined : 'primary'}
          label={texts.chooseProfile}
          onFiles={store.drop}
        />
      </DropZone>
    </div>
  );
}
