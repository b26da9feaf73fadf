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

/** Two names with the same key are the same operator, with or without its legal form. */
export function operatorKey(name: string): string {
  return fold(name)
    .replace(/\b(gmbh|mbh|ag|co|kg|eg|se|aor|und|u)\b/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
