import { expect, test } from 'vitest';
import { PAPER_EXPERIMENT } from '../../core/experiments/experiment.ts';
import { toImports } from '../../core/experiments/imports.ts';
import { unescapeXml } from '../encoding/xml.ts';
import { readLink } from './link.ts';
import { sharingOf } from './sharing.ts';
import { DEFAULT_VIEW } from './view.ts';
import { anyProject } from './project.testing.ts';
import fc from 'fast-check';

const HOME = 'https://example.org/course/';
const withRows = (count) => ({
  experiment: {
    ...PAPER_EXPERIMENT,
    imports: toImports([{ name: 'Mine', rows: Array(count).fill('700 600 400') }]),
  },
  view: DEFAULT_VIEW,
});

test.each([
  [HOME, 1, true, /^$/],
  ['http://192.0.2.7:4173/', 1, true, /^$/],
  ['http://127.0.0.1:4173/', 1, true, /only on your computer/],
  ['http://localhost/', 1, true, /only on your computer/],
  ['http://[::1]/', 1, true, /only on your computer/],
  ['file:///home/me/page.html', 1, false, /others cannot open/],
  [HOME, 300, true, /cut this link off/],
  [HOME, 4000, false, /too many for a link/],
])('at %s, with %i rows, it says what keeps others out', (home, rows, hasLink, reason) => {
  const { link, obstacle = '', frame } = sharingOf(withRows(rows), home);
  expect([link !== undefined, obstacle]).toEqual([hasLink, expect.stringMatching(reason)]);
  expect(frame).toContain(hasLink ? `src="${home}?embed#` : 'src="subset-sum-explorer.html?embed"');
});

test('the frame is one element with a title, and opens the work whatever its names', () =>
  fc.assert(
    fc.property(anyProject, (project) => {
      const [, source] = /^<iframe src="([^"<>]+)" title="[^"<>]+"[^<>]*><\/iframe>$/.exec(
        sharingOf(project, `${HOME}?week=3`).frame,
      );
      const { search, hash } = new URL(unescapeXml(source));
      expect([search, readLink(hash.slice(1))]).toEqual(['?week=3&embed', project]);
    }),
  ));
