import { defineConfig } from 'vite';

// The benchmarks run as built code, since a test runner's module wrappers would slow what they measure.
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  build: { ssr: 'bench/main.ts', outDir: 'node_modules/.bench' },
});
