// What the benchmark measures in Node, bundled as the product is.
export { solveBatch } from '../src/core/batch.ts';
export { cohortSolver } from '../src/core/cohortSolver.ts';
export { PAPER_EXPERIMENT } from '../src/core/experiment.ts';
export * from '../src/core/index.ts';
export { DEFAULT_METHOD } from '../src/core/result.ts';
export { writeLink } from '../src/formats/work/link.ts';
export { openInputs } from '../src/formats/openInput.ts';
export { DEFAULT_VIEW } from '../src/formats/work/view.ts';
