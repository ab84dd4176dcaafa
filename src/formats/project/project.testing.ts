import { anyInstance, anyMethod, anyWidths } from '../../core/arbitraries.testing.ts';
import { packInstance } from '../../core/experiments/experiment.ts';
import { toProject } from './project.ts';
import fc from 'fast-check';

export const HOSTILE_NAMES = [
  '=1+1',
  '<script>',
  "'=x",
  '@a,"b"',
  'a; "b"',
  '#1',
  '-2',
  'x*y&v=9',
  ']]></metadata>',
  'Größe 🎲',
  'a, "b',
];

const anyName = fc.oneof(fc.constantFrom(...HOSTILE_NAMES), fc.string({ unit: 'binary', maxLength: 12 }));

export const anyProject = fc
  .record({
    seed: fc.maxSafeNat(),
    instances: fc.integer({ min: 1, max: 3 }),
    method: anyMethod,
    templates: fc.array(
      fc.record({
        name: anyName,
        widths: anyWidths().map((widths) => widths.slice(0, 8)),
        strict: fc.boolean(),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    imports: fc.array(
      fc.record({
        name: anyName,
        rows: fc.array(anyInstance(6).map(packInstance), { minLength: 1, maxLength: 3 }),
      }),
      { maxLength: 2 },
    ),
    view: fc.record(
      {
        tab: fc.constantFrom('search', 'theory', 'learn'),
        zoom: fc.constantFrom('0.2048', '325.9001_0.2048'),
        otherCut: fc.constantFrom('none', 'over.ahead'),
        sums: fc.constant('9007199254740993.24'),
        visit: fc.bigInt(1n, 2n ** 70n).map(String),
        numbers: anyInstance(4).map(packInstance),
      },
      { requiredKeys: [] },
    ),
  })
  .map(toProject);

/** The text with a few stretches cut out or replaced. */
export const damaged = (text) =>
  fc
    .array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(12),
        fc.constantFrom(
          '',
          '',
          '9',
          '99999999999999999999',
          '-',
          '.',
          '*',
          '&',
          '=',
          '"',
          '[',
          '{',
          ',',
          '\n',
          'null',
          '%',
          '_',
          'i',
        ),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((edits) =>
      edits.reduce(
        (changed, [at, length, put]) => changed.slice(0, at) + put + changed.slice(at + length),
        text,
      ),
    );
