// What the benchmark measures in Node, bundled as the product is.
export { solveBatch } from '../src/core/experiments/batch.ts';
export { cohortSolver } from '../src/core/experiments/cohortSolver.ts';
export { PAPER_EXPERIMENT } from '../src/core/experiments/experiment.ts';
export * from '../src/core/index.ts';
export { DEFAULT_METHOD } from '../src/core/experiments/result.ts';
export { writeLink } from '../src/formats/project/link.ts';
export { openInputs } from '../src/formats/openInput.ts';
export { DEFAULT_VIEW } from '../src/formats/project/view.ts';
export { Workspace } from '../src/core/count/halves.ts';
export { measure } from '../src/core/experiments/measure.ts';
export { CountedTree } from '../src/core/tree/counted/countedTree.ts';
