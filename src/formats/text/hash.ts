/** Short and stable, and no secret. */
export function hashOf(text: string): number {
  return [...text].reduce((total, character) => (total * 31 + character.charCodeAt(0)) % 1_000_003, 0);
}
