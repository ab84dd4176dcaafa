import { csvParse, csvParseRows } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cohortSolver } from '../../core/experiments/cohortSolver.ts';
import { cohortsOf, PAPER_EXPERIMENT, sizeOf } from '../../core/experiments/experiment.ts';
import { openInputs } from '../openInput.ts';
import { anyProject, damaged, HOSTILE_NAMES } from '../project/project.testing.ts';
import { resultsVersion, toRecord } from './record.ts';
import { RESULT_WRITERS } from './write.ts';

function write(format, experiment) {
  const { method } = experiment;
  const { head, row, foot } = RESULT_WRITERS[format];
  const records = cohortsOf(experiment).flatMap((cohort, band) =>
    Array.from({ length: sizeOf(cohort) }, (_, index) =>
      toRecord(cohort, band, index, method, cohortSolver(cohort, method)(index)),
    ),
  );
  return (
    head(resultsVersion(method)) + records.map((record, place) => row(record, place === 0)).join('') + foot
  );
}

const open = (...texts) => openInputs(texts.map((text) => ({ name: 'results', content: () => ({ text }) })));
const rewrite = (format, { cohorts, method }) =>
  write(format, { ...PAPER_EXPERIMENT, templates: [], imports: cohorts, method });
const PAPER_CSV = write('csv', PAPER_EXPERIMENT);

test.each(['csv', 'json'])('%s reads back the same, names and every digit included', (format) =>
  fc.assert(
    fc.property(anyProject, ({ experiment }) => {
      const text = write(format, experiment);
      expect(rewrite(format, open(text))).toBe(text);
    }),
  ),
);

test('JSON that was saved again with its numbers unquoted reads the same', () => {
  const text = write('json', PAPER_EXPERIMENT);
  expect(rewrite('json', open(text.replace(/"(\d+)"/g, '$1')))).toBe(text);
});

test('no name starts a spreadsheet formula', () => {
  const templates = HOSTILE_NAMES.map((name) => ({ id: 'a', name, widths: [2, 3], strict: true }));
  const rows = csvParse(write('csv', { ...PAPER_EXPERIMENT, instances: 1, templates }));
  expect(rows[0].template).toBe("'=1+1");
  expect(rows.filter(({ template }) => /^[=+\-@]/.test(template))).toEqual([]);
});

test('counts in a result file are taken as they are, not solved again', () => {
  const { cohorts, method } = open(PAPER_CSV.replace(',2048,', ',1234,'));
  expect(cohortSolver(cohorts[0], method)(0).work).toBe(1234n);
  expect(cohortSolver(cohorts[0], { ...method, order: 'include' })(0).work).toBe(2048n);
});

test('shards open as one run, in any order', () => {
  const [head, ...rows] = PAPER_CSV.trimEnd().split('\n');
  const shards = [rows.slice(33), rows.slice(0, 33)].map((part) => [head, ...part].join('\r\n'));
  expect(rewrite('csv', open(...shards))).toBe(PAPER_CSV);
  expect(rewrite('csv', open(shards.join('\n')))).toBe(PAPER_CSV);
  expect(open(shards[0], shards[0]).notices[0].text).toMatch(/repeat an instance/);
});

test.each([
  [PAPER_CSV.replace(',2048,', ',1.62E+14,'), /Line 2.*rounded/],
  [PAPER_CSV.replace(/,\d+,2048,/, ',5,2048,'), /Line 2.*not the sum/],
  [PAPER_CSV.slice(0, -30), /Line 71.*cut off/],
  [PAPER_CSV.replace(/1\n/, '3\n'), /newer release/],
  [PAPER_CSV.replace('fraction', 'sideways'), /Line 2.*sideways/],
])('damage %# is refused by name', (text, message) => expect(open(text).message).toMatch(message));

test.each(['csv', 'json'])('fuzz: damaged %s is read or refused, and never crashes the reader', (format) =>
  fc.assert(
    fc.property(damaged(write(format, { ...PAPER_EXPERIMENT, instances: 1 })), (text) => {
      const opened = open(text);
      if (opened.kind === 'refused') expect(opened.message).toMatch(/\w.*\.$|\?$/);
      else
        for (const { rows } of opened.cohorts)
          for (const row of rows) expect(row).toMatch(/^\d+( \d+)*(=\d+)?$/);
    }),
    { numRuns: 2000 },
  ),
);

const noticesOf = (opened) => opened.notices.map(({ text }) => text).join('\n');

test('results that R or pandas saved again open the same', () => {
  const imports = [{ id: 'i', name: 'NA', rows: ['60000 40000=100000'] }];
  const csv = write('csv', { ...PAPER_EXPERIMENT, instances: 2, imports });
  const [header, ...rows] = csvParseRows(csv);
  const inR = (cell) =>
    cell === '' ? 'NA' : cell === '100000' ? '1e+05' : /^\d+$/.test(cell) ? cell : `"${cell}"`;
  const inPandas = (cell, column) => (/target|seed/.test(header[column]) && cell ? `${cell}.0` : cell);
  const forms = [
    [['""', ...header.map(inR)], ...rows.map((row, at) => [`"${at + 1}"`, ...row.map(inR)])].map((row) =>
      row.join(),
    ),
    [header.map(inR), ...rows.map((row, at) => [`"${at + 1}"`, ...row.map(inR)])].map((row) => row.join(' ')),
    [['', ...header], ...rows.map((row, at) => [at, ...row.map(inPandas)])].map((row) => row.join()),
  ];
  for (const lines of forms) {
    const opened = open(lines.join('\r\n'));
    expect(opened.message).toBeUndefined();
    expect([rewrite('csv', opened), noticesOf(opened)]).toEqual([csv, '']);
  }
});

test.each(['STâˆ’3', 'ST<U+2212>3', 'ST?3', 'ST\ufffd3', 'x'.repeat(70)])(
  'the name %s is not garbled in silence',
  (name) =>
    expect(noticesOf(open(PAPER_CSV.replaceAll('ST-3', name)))).toContain(`The name "${name.slice(0, 30)}`),
);

test('rows that are missing from a run are reported', () => {
  const lines = PAPER_CSV.trimEnd().split('\n');
  const without = (from, count) => noticesOf(open(lines.toSpliced(from, count).join('\n')));
  expect(without(1, 0)).toBe('');
  expect(without(3, 3)).toContain('missing at least 3 instances, such as instances 3 to 5 of ST3');
  expect(without(70, 1)).toContain('missing at least 1 instance, such as instance 10 of ST−3');
  expect(without(11, 20)).toContain('missing at least 20 instances, such as all of template 2');
});
