// Installs the locked dependencies when they are missing or out of date, so that every npm script works alone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { hasAllPackages, isSupported } from './requirements.js';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

const range = read('package.json').engines.node;
if (!isSupported(process.versions.node, range)) {
  const wanted = range
    .replace(/\^(\d+)\.(\d+)\.0/g, '$1 (from $1.$2)')
    .replace(/>=(\d+\.\d+)\.0/, '$1 or later')
    .replace(/ \|\| /g, ', or ');
  console.error(
    `This is Node ${process.versions.node}, on which Subset Sum Explorer cannot be built. Install Node ${wanted}, and run the same command again.`,
  );
  process.exit(1);
}

// No dependency needs an install script, and our own `prepare` would build a second time.
if (!hasAllPackages(read('package-lock.json').packages, read('node_modules/.package-lock.json').packages))
  execSync('npm ci --ignore-scripts --include=dev --include=optional', { stdio: ['ignore', 2, 2] });
