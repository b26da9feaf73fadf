import { createServer } from 'vite';

const paths = process.argv.slice(2);
if (paths.length === 0) console.error('Name a price sheet: npm run explain -- sheet.pdf');
// The readers load their parts on demand, so the loader must stay open while they run.
const loader = await createServer({
  configFile: false,
  logLevel: 'error',
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
const { explain } = await loader.ssrLoadModule('./scripts/explain-sheet.ts');
for (const path of paths) console.log(await explain(path));
await loader.close();
