/** Reduces text to lower-case words for matching, so that Südbaar, Suedbaar and SUDBAAR are the same. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/([aou])e/g, '$1')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Lower case, with umlauts reduced to their vowel as scans often leave them. Unlike `fold`, it keeps signs and units. */
export function toPlain(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([aou])e(?![r]\b)/g, '$1')
    .replaceAll('ß', 'ss');
}
