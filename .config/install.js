// Installs the locked dependencies when they are missing or out of date, so that every npm script works alone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesOf = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {});
const installed = packagesOf('node_modules/.package-lock.json');
const upToDate = Object.entries(packagesOf('package-lock.json')).every(
  ([path, wanted]) => path === '' || wanted.optional || installed[path]?.version === wanted.version,
);

// No dependency needs an install script, and our own `prepare` would build a second time.
if (!upToDate) execSync('npm ci --ignore-scripts --include=dev', { stdio: ['ignore', 2, 2] });
