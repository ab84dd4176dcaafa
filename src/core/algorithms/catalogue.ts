export const ALGORITHMS = ['paper', 'queue', 'complete-greedy', 'complete-kk', 'greedy', 'kk'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** `unit` names what is measured: work for the exact algorithms, error for the two heuristics. */
export const ALGORITHM_FACTS: Record<Algorithm, { name: string; unit: string; exact: boolean }> = {
  paper: { name: 'The paper’s search', unit: 'Recursions', exact: true },
  queue: { name: 'Priority queue', unit: 'Visits', exact: true },
  'complete-greedy': { name: 'Complete greedy', unit: 'Nodes', exact: true },
  'complete-kk': { name: 'Complete Karmarkar–Karp', unit: 'Nodes', exact: true },
  greedy: { name: 'Greedy', unit: 'Excess difference', exact: false },
  kk: { name: 'Karmarkar–Karp', unit: 'Excess difference', exact: false },
};

export const usesBudget = (algorithm: Algorithm): boolean =>
  algorithm !== 'paper' && ALGORITHM_FACTS[algorithm].exact;

export const DEFAULT_BUDGET = 100_000;
export const LARGEST_BUDGET = 1_000_000;
