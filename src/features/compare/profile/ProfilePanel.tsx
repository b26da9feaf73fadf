import type { ReactElement } from 'react';
import { ProfileReader } from '../../../ui/domain/profile/ProfileReader';
import type { DroppedProfile } from '../../../ui/domain/profile/store';
import { ProfileFigures } from './ProfileFigures';
import { droppedProfile } from './state';

export default function ProfilePanel({ dropped }: { dropped: DroppedProfile }): ReactElement {
  return (
    <ProfileReader dropped={dropped} store={droppedProfile}>
      {(profile) => <ProfileFigures profile={profile} />}
    </ProfileReader>
  );
}
