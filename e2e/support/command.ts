import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const COMMAND = resolve('bin/gasnetzvergleich.mjs');

/** Node's flags to run some code before the command, with `fs` at hand to stage a mishap at the right moment. */
export function staging(code: string): string[] {
  const module = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    ${code}; syncBuiltinESMExports();`;
  return ['--import', `data:text/javascript,${encodeURIComponent(module)}`];
}

/** A folder with some files, and the command run in it. */
export function folderWith(folder: string, files: Record<string, string | Uint8Array>, command = COMMAND) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return {
    /** Flags are parted at spaces; further ones are passed as they are. */
    run: (flags: string, ...more: string[]) =>
      spawnSync('node', [command, ...flags.split(' '), ...more], { cwd: folder, encoding: 'utf8' }),
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
  };
}
