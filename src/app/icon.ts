import svg from './icon.svg?raw';

/** Inlined, because the single file has nothing beside it to load. */
export const ICON_URL = `data:image/svg+xml,${encodeURIComponent(svg)}`;
