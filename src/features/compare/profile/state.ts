import { createProfileStore, type ProfileStore } from '../../../ui/domain/profile/store';

export const droppedProfile: ProfileStore = createProfileStore();
