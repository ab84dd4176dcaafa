import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { CLI, figure, median, milliseconds, product, report, secondsOf } from './tools.js';

const ROWS = 20_000;
const lists = (rows) =>
  Array.from({ length: rows }, (_, index) => product.drawInstance(product.PAPER_TEMPLATES[6], 1, index));

const FORMS = {
  'lines of numbers': (rows) =>
    lists(rows)
      .map((numbers) => numbers.join(', '))
      .join('\n'),
  'JSON lines': (rows) =>
    lists(rows)
      .map((numbers) => `{"numbers":[${numbers}]}`)
      .join('\n'),
  'a table': (rows) =>
    `name,${Array.from({ length: 12 }, (_, at) => `x${at}`)}\n${lists(rows)
      .map((numbers, at) => `set ${at},${numbers}`)
      .join('\n')}`,
  'result CSV': (rows) =>
    execFileSync(process.execPath, [CLI, 'run', '--instances', `${Math.round(rows / 7)}`], {
      encoding: 'utf8',
      maxBuffer: 1e9,
    }),
};

for (const [form, write] of Object.entries(FORMS)) {
  const texts = [ROWS, 10 * ROWS].map(write);
  const [small, large] = texts.map((text) =>
    median(3, () =>
      secondsOf(() =>
        assert.equal(product.openInputs([{ name: form, content: () => ({ text }) }]).kind, 'cohorts'),
      ),
    ),
  );
  report(
    `Reading ten times the input: ${form}`,
    large / small,
    '×',
    { most: 13 },
    `${milliseconds(large)} for ${figure(texts[1].length / 1e6)} MB`,
  );
}

const TOO_LONG = { 'one line': '1234, '.repeat(8_000_000), 'a column': '12345\n'.repeat(8_000_000) };

for (const [form, input] of Object.entries(TOO_LONG)) {
  const refusing = median(3, () =>
    secondsOf(() => assert.equal(spawnSync(process.execPath, [CLI, 'solve', '-'], { input }).status, 2)),
  );
  const decoding = median(3, () =>
    secondsOf(() =>
      spawnSync(process.execPath, ['-e', 'new TextDecoder().decode(fs.readFileSync(0))'], { input }),
    ),
  );
  report(
    `Refusing ${form} of 48 MB, whole process, against Node only decoding it`,
    refusing / decoding,
    '×',
    { most: 8 },
    `${milliseconds(refusing)} against ${milliseconds(decoding)}`,
  );
}
