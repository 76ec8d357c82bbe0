import fc from 'fast-check';

// Every run tries the same cases; IDS_TEST_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.IDS_TEST_SEED ?? 9562), numRuns: 200 });
