// The library's public face. What is exported here stays, with the same meaning.
export { solve } from './count/counter.ts';
export { BeyondReachError } from './count/effort.ts';
export { drawInstance } from './draw.ts';
export { type Instance, type Problem, type Solution, toProblem } from './instance.ts';
export { type Outcome, outcomeOf } from './outcome.ts';
export { PAPER_TEMPLATES, SAZHINOV_TEMPLATES } from './presets.ts';
export { eccentricityOf, morph, stretch } from './reshape.ts';
export { DEFAULT_RULES, type Half, type Order, RULE_SETS, type Rules } from './rules.ts';
export { search, type Visit } from './search.ts';
export type { Template, Widths } from './template.ts';
