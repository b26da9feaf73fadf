import { renameSync } from 'node:fs';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';

const SINGLE_FILE_FOLDER = 'node_modules/.single-file';

function placeSingleFile(): Plugin {
  return {
    name: 'place-single-file',
    closeBundle: () => renameSync(`${SINGLE_FILE_FOLDER}/index.html`, 'dist/gasnetzvergleich.html'),
  };
}

export default defineConfig(({ mode }) => {
  const isSingleFile = mode === 'single-file';
  return {
    // Relative addresses let the site work under any sub-path.
    base: './',
    plugins: [react(), tailwindcss(), isSingleFile && [viteSingleFile(), placeSingleFile()]],
    publicDir: isSingleFile ? false : 'public',
    build: { outDir: isSingleFile ? SINGLE_FILE_FOLDER : 'dist', chunkSizeWarningLimit: 6000 },
    // Workers are classic scripts, which have no import.meta; PDF.js only uses it under Node.
    worker: { rolldownOptions: { transform: { define: { 'import.meta': '{}' } } } },
    test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
  };
});
