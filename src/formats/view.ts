// What is being looked at, apart from the experiment. This one table drives the page, links and files.
import * as v from 'valibot';
import { FEATURES } from '../core/features.ts';
import { LIMITS } from '../core/limits.ts';
import { HALVES, ORDERS } from '../core/rules.ts';
import { choice, instanceText, wholeSetting } from './schema.ts';

export const TABS = ['experiment', 'search', 'scaling', 'theory'] as const;
export const LARGEST_SCALING_SIZE = 48;
export const MOST_SCALING_INSTANCES = 1000;
export const MOST_THEORY_PIECES = 16;
export const SET_SIZES = [2, 128] as const;
export const TOP_POWERS = [3, 15] as const;

const ownNumbers = v.optional(
  v.lazy((text) => (text === '' ? v.string() : instanceText)),
  '',
);

/** A link leaves out what equals these defaults, so they are part of its format and may not change. */
export const VIEW_SCHEMA = v.object({
  tab: v.optional(choice('The view', TABS), 'experiment'),
  cohort: v.optional(v.pipe(v.string(), v.maxLength(LIMITS.nameLength)), 'ST-3'),
  /** From 1; 0 while none is selected. */
  instance: v.optional(wholeSetting('The selected instance', 0, LIMITS.pageInstances), 0),
  scale: v.optional(choice('The scale', ['linear', 'log']), 'linear'),
  colour: v.optional(choice('The colouring', ['outcome', 'template']), 'outcome'),
  x: v.optional(choice('The x axis', ['template', ...FEATURES]), 'template'),

  /** Watched in place of the selected instance. */
  numbers: ownNumbers,
  visit: v.optional(
    v.pipe(v.string(), v.regex(/^[1-9]\d{0,3100}$/, 'A visit is a whole number from 1')),
    '1',
  ),
  layout: v.optional(choice('The layout', ['tree', 'icicle']), 'tree'),
  versus: v.optional(choice('The comparison', ['none', 'instance', 'rules', 'bit']), 'none'),
  other: ownNumbers,
  otherOrder: v.optional(choice('The order', ORDERS), 'include'),
  otherHalf: v.optional(choice('The rule for half', HALVES), 'fraction'),
  flipNumber: v.optional(wholeSetting('The number to change', 0, LIMITS.instanceNumbers - 1), 0),
  flipBit: v.optional(wholeSetting('The bit to change', 0, LIMITS.bits - 1), 0),

  upTo: v.optional(wholeSetting('The largest n', 8, LARGEST_SCALING_SIZE), 48),
  each: v.optional(wholeSetting('Instances per point', 1, MOST_SCALING_INSTANCES), 10),
  measure: v.optional(choice('The measure', ['raw', 'share']), 'raw'),
  split: v.optional(choice('The split', ['none', 'outcome']), 'outcome'),
  map: v.optional(choice('The map’s axis', ['n', 'm']), 'n'),

  setSize: v.optional(wholeSetting('The size of the set', ...SET_SIZES), 12),
  topPower: v.optional(wholeSetting('The largest exponent', ...TOP_POWERS), 5),
  /** Definition 4.6's string; empty for the one that the seed gives. */
  bits: v.optional(
    v.pipe(v.string(), v.regex(/^[01]{0,136}$/, 'The bit string holds up to 136 zeros and ones')),
    '',
  ),
  set: v.optional(choice('The set', ['bits', 'instance']), 'bits'),
});

export type View = Readonly<v.InferOutput<typeof VIEW_SCHEMA>>;
export const DEFAULT_VIEW: View = v.parse(VIEW_SCHEMA, {});

export const changedFromDefault = (view: View): [string, string | number][] =>
  Object.entries(view).filter(([key, value]) => value !== DEFAULT_VIEW[key as keyof View]);
