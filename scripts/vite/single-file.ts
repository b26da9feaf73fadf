import { readFileSync, writeFileSync } from 'node:fs';
import type { PluginOption } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { withPolicy } from './content-security-policy.ts';

const FOLDER = 'node_modules/.single-file';

/** Module scripts do not load from `file://`, so everything goes into one page beside the hosted build. */
export function singleFile(): PluginOption {
  return [
    viteSingleFile(),
    {
      name: 'place-single-file',
      config: () => ({ publicDir: false, build: { outDir: FOLDER } }),
      closeBundle: () =>
        writeFileSync(
          'dist/gasnetzvergleich.html',
          withPolicy(readFileSync(`${FOLDER}/index.html`, 'utf8'), 'single-file'),
        ),
    },
  ];
}
