import fc from 'fast-check';

// A fixed seed keeps failures repeatable; FC_SEED and FC_RUNS explore further.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 2021),
  numRuns: Number(process.env.FC_RUNS ?? 200),
});
