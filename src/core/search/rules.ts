export const ORDERS = ['exclude', 'include'] as const;
export const HALVES = ['fraction', 'down', 'up', 'even'] as const;

/** The branch that is visited first. */
export type Order = (typeof ORDERS)[number];
/** What becomes of half an odd total. */
export type Half = (typeof HALVES)[number];

/** The two choices that the paper leaves open. */
export interface Rules {
  readonly order: Order;
  readonly half: Half;
}

export const DEFAULT_RULES: Rules = { order: 'exclude', half: 'fraction' };

export const RULE_SETS: readonly { readonly name: string; readonly rules: Rules }[] = [
  { name: 'Figure 1', rules: DEFAULT_RULES },
  { name: 'As printed', rules: { order: 'include', half: 'fraction' } },
  { name: 'Sazhinov 2023', rules: { order: 'exclude', half: 'even' } },
];

export function ruleSetName({ order, half }: Rules): string | undefined {
  return RULE_SETS.find(({ rules }) => rules.order === order && rules.half === half)?.name;
}

/** What to add to an odd total to get twice the target; the total modulo 4 settles round-half-to-even. */
export function oddTotalCorrection(half: Half, totalModFour: number): -1 | 0 | 1 {
  if (half === 'fraction') return 0;
  if (half === 'even') return totalModFour === 1 ? -1 : 1;
  return half === 'down' ? -1 : 1;
}
