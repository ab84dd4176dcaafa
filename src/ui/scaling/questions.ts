// The sweep that a view holds, and the ready-made ones.
import type { Sweep } from '../../core/sweeps/plan.ts';
import { parseRange, parseRanges } from '../../formats/text/rangeText.ts';
import { DEFAULT_VIEW, type View } from '../../formats/work/view.ts';

export type Asked = Pick<
  View,
  'vary' | 'by' | 'of' | 'compare' | 'show' | 'split' | 'band' | 'sample' | 'alsoMap'
>;

export const askedIn = ({ vary, by, of, compare, show, split, band, sample, alsoMap }: View): Asked => ({
  vary,
  by,
  of,
  compare,
  show,
  split,
  band,
  sample,
  alsoMap,
});

const asking = (change: Partial<Asked>): Asked => ({ ...askedIn(DEFAULT_VIEW), ...change });

export const QUESTIONS: Record<string, Asked> = {
  'Does the contrast sharpen as n grows?': asking({}),
  'Where is the classical phase transition?': asking({
    vary: 'bits=8:30:1',
    of: 'classical',
    compare: 'n=16,20,24',
    show: 'perfect',
    sample: 300,
  }),
  'Does the spread of bits move that transition?': asking({
    vary: 'bits=4:28:2',
    by: 'eccentricity=-1:0.2:0.2',
    of: 'classical',
    show: 'perfect',
    sample: 200,
  }),
  'Is it the instance or the algorithm?': asking({
    vary: 'n=8:32:4',
    compare: 'algorithms',
    show: 'recursions',
    sample: 60,
  }),
  'Which targets are hard?': asking({
    vary: 'target=0.05:0.95:0.05',
    show: 'recursions',
    split: 'none',
    sample: 200,
  }),
};

const MAPPED_ECCENTRICITIES = 'eccentricity=-1,-0.8,-0.6,-0.4,-0.2,0,0.25,0.5,1';

/** One, or two for a link of version 1. Throws InputError for fields that do not go together. */
export function sweepsOf({ vary, by, of, compare, show, split, band, sample, alsoMap }: Asked): Sweep[] {
  const ranges = parseRanges([vary, by]);
  const sizes = compare.startsWith('n=') ? parseRange(compare) : undefined;
  // A map has room for one series, and sizes cannot be both varied and compared.
  const comparesNothing = by !== '' || (sizes && ranges[0].variable === 'n');
  const sweep: Sweep = {
    ranges,
    of: by !== '' && (of === 'all' || of === 'paper') ? 'flattest' : of,
    compare: comparesNothing ? 'nothing' : (sizes ?? (compare as 'nothing' | 'rules' | 'algorithms')),
    ...{ measure: show, byOutcome: split === 'outcome', band, instances: sample },
  };
  if (alsoMap === '') return [sweep];
  return [
    sweep,
    {
      ...sweep,
      ranges: parseRanges([MAPPED_ECCENTRICITIES, alsoMap]),
      of: 'ramp',
      compare: 'nothing',
      measure: 'share',
    },
  ];
}
