import type { Plugin } from 'vite';

const QUERY = '?start';
const PREFIX = '\0start:';
const EMPTY = '\0empty';

/** Tesseract's core names two modules that it only loads under Node. Left alone, they cause a warning in each build. */
export function withoutNodeModules(): Plugin {
  return {
    name: 'without-node-modules',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(fs|crypto)$/ },
      handler: (_, importer) => (importer?.includes('tesseract.js-core') ? EMPTY : undefined),
    },
    load: { filter: { id: new RegExp(`^${EMPTY}$`) }, handler: () => 'export {};' },
  };
}

/**
 * `import Start from './x.worker?start'` gives a worker's constructor. The hosted build loads a worker's parts on
 * demand; the single file holds them all. Both start from a blob, so that the page's Content-Security-Policy holds.
 */
export function workers(isSingleFile: boolean): Plugin {
  return {
    name: 'workers',
    enforce: 'pre',
    // A classic script has no import.meta; PDF.js only uses it under Node.
    config: () => ({
      worker: {
        plugins: () => [withoutNodeModules()],
        ...(isSingleFile ? { rolldownOptions: { transform: { define: { 'import.meta': '{}' } } } } : { format: 'es' }),
      },
    }),
    async resolveId(source, importer) {
      const file = source.endsWith(QUERY) && (await this.resolve(source.slice(0, -QUERY.length), importer));
      return file ? `${PREFIX}${file.id}.js` : undefined;
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return undefined;
      const file = id.slice(PREFIX.length, -'.js'.length);
      if (isSingleFile) return `export { default } from ${JSON.stringify(`${file}?worker&inline`)};`;
      return `import url from ${JSON.stringify(`${file}?worker&url`)};
        const source = 'import ' + JSON.stringify(new URL(url, location.href).href);
        const blob = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
        export default function () { return new Worker(blob, { type: 'module' }); }`;
    },
  };
}
