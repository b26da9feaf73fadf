// Builds the app when npm packs the project or installs it from git.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

/**
 * For `npm install -g git+…`, npm links its temporary clone into the global folder, unpacks the package through that
 * link, and then deletes the clone. With a real folder in place of the link, the package stays. Dependencies that npm
 * had unpacked there are lost, which is why package.json bundles them.
 */
function replaceLinkToTemporaryClone() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  const here = realpathSync('.');
  if (isGlobal !== 'true' || !prefix || !name || !basename(here).startsWith('git-clone')) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink() || realpathSync(installed) !== here) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

// `npm pack` prints the tarball's name for scripts to read, so the build reports on the error stream.
execSync('npm run build --global=false', { stdio: ['ignore', process.stderr, process.stderr] });
replaceLinkToTemporaryClone();
