#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sirv from 'sirv';

// A browser keeps saved data per address, so the port is fixed and never falls back to another.
const DEFAULT_PORT = '8177';
const HOST = '127.0.0.1';
const USAGE = `Usage: gasnetzvergleich [--port N]\nServes the app on ${HOST}, by default on port ${DEFAULT_PORT}. Port 0 takes any free one.`;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @returns {{ port: string, help?: boolean }} */
function readOptions() {
  try {
    return parseArgs({
      options: { port: { type: 'string', default: DEFAULT_PORT }, help: { type: 'boolean', short: 'h' } },
    }).values;
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\n${USAGE}`);
  }
}

const { port, help } = readOptions();
if (help) {
  console.log(USAGE);
  process.exit(0);
}
if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) fail(`--port takes a number from 0 to 65535, not "${port}".`);

const site = fileURLToPath(new URL('../dist', import.meta.url));
if (!existsSync(`${site}/index.html`)) fail('The app is not built. Run "npm run build" in its folder first.');

const server = createServer(sirv(site, { dev: true, etag: true }));
server.on('error', (/** @type {NodeJS.ErrnoException} */ error) =>
  fail(
    error.code === 'EADDRINUSE'
      ? `Port ${port} is in use. Choose another with --port N.`
      : `Cannot serve on port ${port}: ${error.message}`,
  ),
);
server.listen(Number(port), HOST, () => {
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Gasnetzvergleich is at http://${HOST}:${address.port}/`);
});
