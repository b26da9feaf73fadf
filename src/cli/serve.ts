import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { finished, type Readable } from 'node:stream';
import sirv from 'sirv';
import { HOSTED_PACK } from '../formats/packs/write';
import { Stop } from './outcome';
import { loadPacks } from './packs';

export const HOST = '127.0.0.1';
/** A browser keeps saved data per address, so the port is fixed and never falls back to another. */
export const DEFAULT_PORT = 8177;

/** No request may end the server. sirv checks neither a range nor the stream of the file that it sends. */
function guarded(answer: RequestListener): RequestListener {
  return (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return response.writeHead(405, { allow: 'GET, HEAD' }).end();
    // The app asks for no ranges, and a server may answer any with the whole file (RFC 9110, 14.2).
    delete request.headers.range;
    response.on('pipe', (file: Readable) => {
      file.on('error', () => response.destroy());
      finished(response, () => file.destroy());
    });
    try {
      answer(request, response);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  };
}

export async function serve({ port, sheets }: { port: number; sheets?: string }, site: string): Promise<void> {
  if (!existsSync(join(site, 'index.html')))
    throw new Stop('The app is not built. Run "npm run build" in its folder first.');
  if (sheets) await loadPacks([sheets]);
  const files = sirv(site, { dev: true, etag: true });
  const server = createServer(
    guarded((request, response) => {
      if (!sheets || request.url !== `/${HOSTED_PACK}`) return files(request, response);
      // Read at each visit, so that a changed pack needs no restart.
      const pack = readFileSync(sheets);
      response.writeHead(200, { 'content-type': 'application/json' }).end(pack);
    }),
  );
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
