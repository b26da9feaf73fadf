#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const command = new URL('../lib/cli.js', import.meta.url);
if (!existsSync(command)) {
  console.error('The app is not built. Run "npm run build" in its folder first.');
  process.exit(1);
}
const { run } = await import(command.href);
await run(process.argv, fileURLToPath(new URL('../dist', import.meta.url)));
