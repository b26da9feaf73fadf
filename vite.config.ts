import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { hostedPolicy } from './scripts/vite/content-security-policy.ts';
import { offline } from './scripts/vite/offline.ts';
import { besideHostedBuild, SINGLE_FILES, singleFile } from './scripts/vite/single-file.ts';
import { workers } from './scripts/vite/workers.ts';

const SLOW_TESTS = 'src/**/*.slow.test.ts';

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
    test: {
      testTimeout: 60_000,
      // The default spares one core, which is half of a small machine.
      maxWorkers: '100%',
      projects: [
        // Loading the modules anew for each file would take about as long as the tests.
        {
          extends: true,
          test: { name: 'quick', include: ['src/**/*.test.ts'], exclude: [SLOW_TESTS], isolate: false },
        },
        { extends: true, test: { name: 'slow', include: [SLOW_TESTS] } },
      ],
    },
  };
});
