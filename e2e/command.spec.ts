import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, rankingRow, test } from './support/app';

const COMMAND = 'bin/gasnetzvergleich.mjs';

test('the command serves the app on this machine, and says what is wrong with a port', async ({ page }) => {
  const server = spawn('node', [COMMAND, '--port', '0']);
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
    await page.goto(address);
    await expect(rankingRow(page, 'Pfalzgas GmbH 2024')).toContainText('399,84');
    const run = (...flags) => spawnSync('node', [COMMAND, ...flags], { encoding: 'utf8' });
    expect(run('--port', port)).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') });
    expect(run('--port', 'eighty')).toMatchObject({ status: 1, stderr: expect.stringContaining('"eighty"') });
  } finally {
    server.kill();
  }
});
