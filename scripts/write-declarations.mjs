// Writes the library's type declarations to lib/types.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FOLDER = 'lib/types';

execSync('tsc --project src/library/tsconfig.json', { stdio: 'inherit' });

// The source imports without endings, which a project with Node's module resolution cannot follow.
for (const name of readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.d.ts'),
)) {
  const file = join(FOLDER, name);
  const text = readFileSync(file, 'utf8').replace(/(from |import\()(['"])(\.[^'"]*)\2/g, (_, lead, quote, path) => {
    const ending = existsSync(join(dirname(file), `${path}.d.ts`)) ? '.js' : '/index.js';
    return `${lead}${quote}${path}${ending}${quote}`;
  });
  writeFileSync(file, text);
}
