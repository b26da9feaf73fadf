import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Plugin, PluginOption } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { withPolicy } from './content-security-policy.ts';

const FOLDER = 'node_modules/.single-file';

/** By Vite's mode. Text recognition more than doubles the size, so it gets a file of its own. */
export const SINGLE_FILES: Record<string, string> = {
  'single-file': 'gasnetzvergleich.html',
  'single-file-ocr': 'gasnetzvergleich-ocr.html',
};

/** Module scripts do not load from `file://`, so everything goes into one page. */
export function singleFile(mode: string): PluginOption {
  return [
    viteSingleFile(),
    {
      name: 'place-single-file',
      config: () => ({ publicDir: false, build: { outDir: `${FOLDER}/${mode}` } }),
      closeBundle: () =>
        writeFileSync(
          `${FOLDER}/${SINGLE_FILES[mode]}`,
          withPolicy(readFileSync(`${FOLDER}/${mode}/index.html`, 'utf8'), mode),
        ),
    },
  ];
}

/** The single files are built first, so that the hosted app can keep one for use offline. */
export function besideHostedBuild(): Plugin {
  return {
    name: 'single-files-beside-hosted-build',
    writeBundle: () => {
      for (const name of Object.values(SINGLE_FILES))
        if (existsSync(`${FOLDER}/${name}`)) copyFileSync(`${FOLDER}/${name}`, `dist/${name}`);
    },
  };
}
