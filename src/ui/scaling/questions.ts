// The ready questions: each is a sweep that the form below the picture can then change.
import { type SweepFields, sweepFieldsIn } from '../../formats/project/sweepFields.ts';
import { DEFAULT_VIEW } from '../../formats/project/view.ts';

const asking = (change: Partial<SweepFields>): SweepFields => ({ ...sweepFieldsIn(DEFAULT_VIEW), ...change });

export const QUESTIONS: Record<string, SweepFields> = {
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
  'Can more numbers make it easier?': asking({
    vary: 'n=10:64:2',
    hold: 'bits=20',
    runs: 'complete-kk',
    of: 'classical',
    show: 'recursions',
    split: 'none',
    sample: 200,
  }),
  'Is it the instance or the algorithm?': asking({
    vary: 'n=8:32:4',
    compare: 'algorithms',
    show: 'recursions',
    split: 'none',
    sample: 60,
  }),
  'Which targets are hard?': asking({
    vary: 'target=0.05:0.95:0.05',
    show: 'recursions',
    split: 'none',
    sample: 200,
  }),
};

/** The paper's plateau, without and with the cut `short`. */
export const PLATEAU_SWEEP = asking({
  vary: 'eccentricity=-1:1:0.1',
  of: 'flattest',
  runs: 'paper',
  compare: 'short',
  show: 'recursions',
  split: 'none',
  sample: 200,
});
