import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { hostedPolicy } from './scripts/vite/content-security-policy.ts';
import { offline } from './scripts/vite/offline.ts';
import { besideHostedBuild, SINGLE_FILES, singleFile } from './scripts/vite/single-file.ts';
import { workers } from './scripts/vite/workers.ts';

export default defineConfig(({ mode }) => {
  const isSingleFile = mode in SINGLE_FILES;
  return {
    // Relative addresses let the site work under any sub-path.
    base: './',
    plugins: [
      react(),
      tailwindcss(),
      workers(isSingleFile),
      offline(isSingleFile),
      isSingleFile ? singleFile(mode) : [hostedPolicy(), besideHostedBuild()],
    ],
    build: {
      chunkSizeWarningLimit: 6000,
      // The polyfill would fetch, which the Content-Security-Policy forbids.
      modulePreload: { polyfill: false },
      // Otherwise the engine's index would bring periods and portfolios into the first download.
      rolldownOptions: { treeshake: { moduleSideEffects: [{ test: /[\\/]src[\\/]engine[\\/]/, sideEffects: false }] } },
    },
    test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
  };
});
