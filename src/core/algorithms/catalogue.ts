export const ALGORITHMS = ['paper', 'queue', 'complete-greedy', 'complete-kk', 'greedy', 'kk'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** `unit` names what is measured: work for the exact algorithms, error for the two heuristics. */
export const ALGORITHM_FACTS: Record<
  Algorithm,
  { name: string; unit: string; exact: boolean; meaning: string }
> = {
  paper: {
    name: 'The paper’s search',
    unit: 'Recursions',
    exact: true,
    meaning: 'Its height is the search’s work: one recursion for each visit in its tree.',
  },
  queue: {
    name: 'Priority queue',
    unit: 'Visits',
    exact: true,
    meaning: 'Its height is the visits made when the search always goes on from the sum nearest to t.',
  },
  'complete-greedy': {
    name: 'Complete greedy',
    unit: 'Nodes',
    exact: true,
    meaning: 'Its height is the partial splits tried when each number goes to the lighter pile first.',
  },
  'complete-kk': {
    name: 'Complete Karmarkar–Karp',
    unit: 'Nodes',
    exact: true,
    meaning:
      'Its height is the lists of numbers tried when the two largest are replaced by their difference first.',
  },
  greedy: {
    name: 'Greedy',
    unit: 'Excess difference',
    exact: false,
    meaning: 'Its height is how much further apart greedy leaves the two piles than the best split does.',
  },
  kk: {
    name: 'Karmarkar–Karp',
    unit: 'Excess difference',
    exact: false,
    meaning:
      'Its height is how much further apart differencing leaves the two piles than the best split does.',
  },
};

export const usesBudget = (algorithm: Algorithm): boolean =>
  algorithm !== 'paper' && ALGORITHM_FACTS[algorithm].exact;

export const DEFAULT_BUDGET = 100_000;
export const LARGEST_BUDGET = 1_000_000;
