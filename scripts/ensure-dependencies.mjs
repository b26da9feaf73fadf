// Installs the locked packages unless node_modules already matches the lockfile.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.lockfile-hash';
const lockfileHash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockfileHash) {
  // When npm installs this package from git, it hands its own flags down.
  execSync('npm ci --include=dev --ignore-scripts --global=false --dry-run=false', { stdio: 'inherit' });
  writeFileSync(STAMP, lockfileHash);
}
