// Builds the app when npm packs the project or installs it from git.
import { execSync } from 'node:child_process';

// `npm pack` prints the tarball's name for scripts to read, so the build reports on the error stream.
execSync('npm run build --global=false', { stdio: ['ignore', process.stderr, process.stderr] });
