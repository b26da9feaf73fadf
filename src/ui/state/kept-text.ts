export interface KeptText {
  get: () => string | null;
  /** Null forgets the text. */
  set: (text: string | null) => void;
}

/** A short text that is written at once and outlasts a reload. Where storage is blocked, it lasts until then. */
export function keptText(name: string, storage: 'localStorage' | 'sessionStorage'): KeptText {
  const key = `gasnetzvergleich.${name}`;
  let fallback: string | null = null;
  return {
    get: () => {
      try {
        return window[storage].getItem(key) ?? fallback;
      } catch {
        return fallback;
      }
    },
    set: (text) => {
      fallback = null;
      try {
        if (text === null) window[storage].removeItem(key);
        else window[storage].setItem(key, text);
      } catch {
        fallback = text;
      }
    },
  };
}
