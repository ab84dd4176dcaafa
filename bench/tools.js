import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { CLI } from '../e2e/serveBuild.js';

export { CLI };

const folder = mkdtempSync(join(tmpdir(), 'subset-sum-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  build: {
    outDir: folder,
    emptyOutDir: false,
    minify: false,
    lib: { entry: 'bench/subjects.ts', formats: ['es'], fileName: () => 'subjects.mjs' },
  },
});
export const product = await import(pathToFileURL(join(folder, 'subjects.mjs')));

let earlier;

/** The commit that `--against` names, built with this checkout's packages: its command line and its library. */
export async function buildEarlier() {
  const commit = process.env.BENCH_AGAINST;
  if (!commit || earlier) return earlier;
  const cwd = join(folder, 'earlier');
  mkdirSync(cwd);
  execFileSync('tar', ['-x'], { cwd, input: execFileSync('git', ['archive', commit], { maxBuffer: 1e9 }) });
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  for (const mode of ['production', 'cli', 'lib'])
    execFileSync('npx', ['vite', 'build', '--mode', mode], { cwd });
  const library = await import(pathToFileURL(join(cwd, 'dist/lib/index.js')));
  return (earlier = { commit, cli: join(cwd, 'dist/cli/main.cjs'), library });
}

/** Solves instances in a process of their own, and gives its answers and its peak memory. */
export function solveAlone(instances, flags = []) {
  const input = instances
    .map((line) => JSON.stringify(line, (_, value) => (typeof value === 'bigint' ? `${value}` : value)))
    .join('\n');
  const peak = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  // Linux starts a child's peak at its parent's size, so a small shell stands between the two.
  const { stderr, stdout } = spawnSync(
    'sh',
    ['-c', '"$@"; exit', 'sh', process.execPath, '--import', peak, CLI, 'solve', '-', '--json', ...flags],
    { input, encoding: 'utf8', maxBuffer: 1e9 },
  );
  return {
    answers: stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1000,
  };
}

/** Compiles a baseline. The function returned runs it on instances, and gives the seconds and totals it prints. */
export function baseline(compiler, source, flags = []) {
  const program = join(folder, source.split('.')[0] + flags.join(''));
  execFileSync(compiler, ['-O3', '-march=native', ...flags, '-o', program, join('bench', source)]);
  return (instances) => {
    const input = instances.map((numbers) => `${numbers.length} ${numbers.join(' ')}\n`).join('');
    const [seconds, ...totals] = execFileSync(program, { input, encoding: 'utf8' }).trim().split(' ');
    return { seconds: Number(seconds), totals: totals.map(BigInt) };
  };
}

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

export const median = (times, measure) => quantile(Array.from({ length: times }, measure), 0.5);

export function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0n);

/** The first `count` instances of the flattest template at n whose totals are odd. */
export function flatOdd(n, count) {
  const flattest = product.PAPER_TEMPLATES[6];
  const template = { ...flattest, widths: product.stretch(flattest.widths, n) };
  const all = Array.from({ length: 40 + 4 * count }, (_, index) => product.drawInstance(template, 1, index));
  return all.filter((numbers) => total(numbers) % 2n === 1n).slice(0, count);
}

/** Classical random instances: n numbers below 2^bits. */
export const random = (n, bits, count) =>
  Array.from({ length: count }, (_, index) =>
    product.drawInstance({ id: 'random', widths: Array(n).fill(bits), strict: false }, 1, index),
  );

export const figure = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 });
export const milliseconds = (seconds) => `${figure(1000 * seconds)} ms`;

/** One line of the table. `target` is { least } or { most }, or nothing for a figure that only informs. */
export function report(work, value, unit, target, detail = '') {
  const asked = !target
    ? ''
    : 'least' in target
      ? `≥ ${figure(target.least)}${unit}`
      : `≤ ${figure(target.most)}${unit}`;
  const met = !target
    ? ''
    : value >= (target.least ?? -Infinity) && value <= (target.most ?? Infinity)
      ? 'yes'
      : 'NO';
  console.log(`| ${work} | ${figure(value)}${unit} | ${asked} | ${met} | ${detail} |`);
}
