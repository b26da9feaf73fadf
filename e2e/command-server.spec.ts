import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { test as base, expect } from '@playwright/test';
import { COMMAND, folderWith, staging } from './support/command';
import { flatSheet, packText } from './support/samples';

/** One file vanishes after it was found, one before it is measured, and one never ends. */
const MISHAPS = staging(`const { createReadStream, statSync } = fs;
  fs.statSync = (path, options) => statSync(path.endsWith('icon-512.png') ? path + '.gone' : path, options);
  fs.createReadStream = (path, options) => path.endsWith('pack.schema.json')
    ? createReadStream('/dev/zero').on('close', () => console.log('closed'))
    : createReadStream(path.endsWith('icon-192.png') ? path + '.gone' : path, options)`);

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  server: async ({}, use, { outputDir }) => {
    folderWith(outputDir, { 'team.json': packText([flatSheet('Nord', '1')]) });
    const child = spawn('node', [...MISHAPS, COMMAND, '--port=0', '--sheets=team.json'], { cwd: outputDir });
    const address = new URL(/http\S+/.exec(String(await once(child.stdout, 'data')))[0]);
    const send = (line: string, header = 'Accept: */*') => {
      const socket = connect(Number(address.port), address.hostname).on('error', () => undefined);
      socket.write(`${line} HTTP/1.1\r\nHost: ${address.host}\r\nConnection: close\r\n${header}\r\n\r\n`);
      return socket;
    };
    const statusOf = async (line: string, header?: string) =>
      String(
        (
          await send(line, header)
            .toArray()
            .catch(() => [])
        )[0],
      ).split(' ')[1];
    await use({ child, send, statusOf });
    const page = await fetch(address).then((response) => response.text(), String);
    child.kill();
    expect(page, 'the server lives on').toBe(readFileSync('dist/index.html', 'utf8'));
  },
});

test('any range is answered with the whole file', async ({ server }) => {
  for (const range of [
    'bytes=5-2',
    'bytes=-5',
    'bytes=0--1',
    'bytes=a-b',
    'bytes=1-2,9-4',
    `bytes=0-${'9'.repeat(30)}`,
    'x',
  ])
    expect(await server.statusOf('GET /', `Range: ${range}`), range).toBe('200');
});

test('odd paths and methods are refused', async ({ server }) => {
  for (const path of [
    '/%',
    '/%E0%A4%A',
    '/%00',
    '/\0',
    '/../package.json',
    '/%2e%2e/package.json',
    '/index.html/x',
    '/?%=%',
    '*',
    `/${'a'.repeat(20_000)}`,
  ])
    expect(await server.statusOf(`GET ${path}`), path).toMatch(path === '/?%=%' ? '200' : /^4/);
  for (const line of ['POST /', 'DELETE /pack.json', 'OPTIONS *', 'TRACE /', 'BREW /'])
    expect(await server.statusOf(line), line).toMatch(/^40[05]$/);
  expect(await server.statusOf('CONNECT /')).toBeUndefined();
  expect(await server.statusOf('HEAD /')).toBe('200');
});

test('a file that vanishes fails only its own request', async ({ server }, { outputDir }) => {
  rmSync(`${outputDir}/team.json`);
  expect(await server.statusOf('GET /pack.json')).toBe('500');
  expect(await server.statusOf('GET /icon-512.png')).toBe('500');
  expect(await server.statusOf('GET /icon-192.png')).toBeUndefined();
});

test('an aborted download closes its file', async ({ server }) => {
  const socket = server.send('GET /pack.schema.json');
  await once(socket, 'data');
  socket.resetAndDestroy();
  expect(String(await once(server.child.stdout, 'data'))).toContain('closed');
});
