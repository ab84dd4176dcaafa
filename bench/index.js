// `npm run bench` runs every group; `npm run bench -- counting page` runs those named. It prints a Markdown table.
import { cpus } from 'node:os';

const GROUPS = ['counting', 'reading', 'page', 'search'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : GROUPS;
if (chosen.some((group) => !GROUPS.includes(group))) {
  console.error(`The groups are ${GROUPS.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| work | measured | target | met | detail |\n| --- | --- | --- | --- | --- |');
for (const group of chosen) await import(`./${group}.js`);
