/** The German letters of the DOS code page 850, which Excel still offers and browsers cannot decode. */
const CODE_PAGE_850: Record<number, string> = {
  129: 'ü',
  132: 'ä',
  142: 'Ä',
  148: 'ö',
  153: 'Ö',
  154: 'Ü',
  225: 'ß',
  252: '³',
  255: '\u00a0',
};

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1000);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length * 0.3) return 'utf-16le';
  return zeros(0) > start.length * 0.3 ? 'utf-16be' : undefined;
}

/** Old code pages carry no mark. Windows-1252 is taken unless another gives more umlauts inside words. */
function decodeLegacy(bytes: Uint8Array): string {
  const dos = (part: Uint8Array): string =>
    Array.from(part, (byte) => CODE_PAGE_850[byte] ?? String.fromCharCode(byte)).join('');
  const decoders = [
    (part: Uint8Array) => decodeAs('windows-1252', part),
    (part: Uint8Array) => decodeAs('macintosh', part),
    dos,
  ];
  const scores = decoders.map(
    (decode) =>
      decode(bytes.subarray(0, 50_000)).match(/[a-zA-Z][äöüß][a-z]|\b[ÄÖÜ][a-z]{2}|\s[äöü][a-z]{2}/g)?.length ?? 0,
  );
  const windowsLetters = scores[0] ?? 0;
  const best = windowsLetters > 0 ? 0 : scores.indexOf(Math.max(...scores));
  return (decoders[best] ?? dos)(bytes);
}

/** Lines that were added in another program keep its encoding, so each is decoded by itself. */
function decodeMixed(bytes: Uint8Array): string {
  const lines = new TextDecoder().decode(bytes).split('\n');
  const isSound = (line: string): boolean => !line.includes('\ufffd');
  if (!lines.some((line) => isSound(line) && /\P{ASCII}/u.test(line))) return decodeLegacy(bytes);
  const legacy = decodeLegacy(bytes).split('\n');
  return lines.map((line, place) => (isSound(line) ? line : legacy[place])).join('\n');
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return decodeAs(utf16, bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

/** Text in any encoding that people save it in, with plain line feeds and without invisible marks. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeBytes(bytes)
    .replace(/[\ufeff\u200b\u00ad]/g, '')
    .replace(/\r*\n|\r/g, '\n')
    .replace(/[０-９，．]/g, (character) => character.normalize('NFKC'))
    .normalize('NFC');
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
