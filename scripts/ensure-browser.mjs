// Fetches a Chromium for the browser tests unless there is one.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './find-browser.mjs';

const isRoot = process.getuid?.() === 0;
const sudo = isRoot ? '' : 'sudo -n ';
const byPlaywright = 'npx playwright install chromium';
const byApt = `${sudo}apt-get update && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y chromium`;

// Root is usually a bare container, where only the system package brings Chromium's libraries along.
for (const command of isRoot ? [byApt, byPlaywright] : [byPlaywright, byApt]) {
  if (findBrowser()) break;
  spawnSync(command, { shell: true, stdio: 'inherit' });
}

if (!findBrowser()) {
  console.error('No Chromium could be installed. Install one and put it on PATH, or set CHROMIUM_PATH.');
  process.exit(1);
}
