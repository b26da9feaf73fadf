import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { withoutNodeModules } from './workers.ts';

const { dependencies, version } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  dependencies: object;
  version: string;
};
const NODE_TEST = '"object"==typeof process';

/** Under Node, Tesseract's core would call `require`. It is handed all its files, so it needs no platform at all. */
function ocrWithoutPlatform(): Plugin {
  return {
    name: 'ocr-without-platform',
    enforce: 'pre',
    transform: {
      filter: { id: /tesseract-core[\w-]*\.js$/ },
      handler(code) {
        if (!code.includes(NODE_TEST)) this.error('Tesseract’s core no longer tests for Node in the known way');
        return code.replaceAll(NODE_TEST, 'false');
      },
    },
  };
}

// One build for Node and for bundlers. Only the command imports Node's own modules.
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  plugins: [withoutNodeModules(), ocrWithoutPlatform()],
  define: { 'import.meta.env.VERSION': JSON.stringify(version) },
  build: {
    outDir: 'lib',
    minify: false,
    target: 'node20',
    chunkSizeWarningLimit: 8000,
    lib: {
      formats: ['es'],
      entry: { index: 'src/library/index.ts', formats: 'src/library/formats.ts', cli: 'src/cli/main.ts' },
    },
    rolldownOptions: { external: [/^node:/, ...Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`))] },
  },
});
