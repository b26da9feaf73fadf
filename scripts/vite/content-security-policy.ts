import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

/** No source is an outside one. The hosted app fetches its pack and its single file; a single file fetches nothing. */
const POLICY = ["default-src 'none'", "base-uri 'none'", "form-action 'none'"];
/** Lets text recognition compile its WebAssembly. It does not allow `eval`. */
const WASM = "'wasm-unsafe-eval'";

function hashesOf(html: string, tag: 'script' | 'style'): string {
  // A script may hold the text of a style tag, so both are matched in one pass.
  return [...html.matchAll(/<(script|style)\b[^>]*>(.*?)<\/\1>/gs)]
    .filter(([, name]) => name === tag)
    .map(([, , content = '']) => `'sha256-${createHash('sha256').update(content).digest('base64')}'`)
    .join(' ');
}

export function withPolicy(html: string, build: string): string {
  const sources =
    build === 'hosted'
      ? [
          "connect-src 'self'",
          `script-src 'self' ${WASM}`,
          "style-src 'self'",
          "img-src 'self' data:",
          "worker-src 'self' blob:",
          "manifest-src 'self'",
        ]
      : [
          "connect-src 'none'",
          `script-src ${hashesOf(html, 'script')}${build === 'single-file-ocr' ? ` ${WASM}` : ''}`,
          `style-src ${hashesOf(html, 'style')}`,
          'img-src data:',
          'worker-src blob:',
        ];
  // The charset must stay first, or a file opened from disk is decoded wrongly.
  return html.replace(
    /<meta charset[^>]*>/,
    (charset) =>
      `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${[...POLICY, ...sources].join('; ')}" />`,
  );
}

export function hostedPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: { order: 'post', handler: (html) => withPolicy(html, 'hosted') },
  };
}
