import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { HOSTED_PACK } from '../formats/packs/write';
import { Stop } from './outcome';
import { loadPacks } from './packs';

export const HOST = '127.0.0.1';
/** A browser keeps saved data per address, so the port is fixed and never falls back to another. */
export const DEFAULT_PORT = 8177;

export async function serve({ port, sheets }: { port: number; sheets?: string }, site: string): Promise<void> {
  if (!existsSync(join(site, 'index.html')))
    throw new Stop('The app is not built. Run "npm run build" in its folder first.');
  if (sheets) await loadPacks([sheets]);
  const files = sirv(site, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (!sheets || request.url !== `/${HOSTED_PACK}`) return files(request, response);
    try {
      // Read at each visit, so that a changed pack needs no restart.
      const pack = readFileSync(sheets);
      response.writeHead(200, { 'content-type': 'application/json' }).end(pack);
    } catch {
      response.writeHead(500).end();
    }
  });
  await new Promise<void>((listening, fail) => {
    server.on('error', ({ code, message }: NodeJS.ErrnoException) =>
      fail(
        new Stop(
          code === 'EADDRINUSE'
            ? `Port ${port} is in use. Choose another with --port N.`
            : `Cannot serve on port ${port}: ${message}`,
        ),
      ),
    );
    server.listen(port, HOST, listening);
  });
  console.log(`Gasnetzvergleich is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}
