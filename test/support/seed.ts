import fc from 'fast-check';

// `SEED=7 RUNS=20000 npm test` searches further than the everyday run.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1997), numRuns: Number(process.env.RUNS ?? 1000) });
