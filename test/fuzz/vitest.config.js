import everyday from '../../vitest.config.js';

export default {
  ...everyday,
  test: {
    ...everyday.test,
    include: ['test/fuzz/*.test.ts'],
    exclude: [],
    env: { RUNS: process.env.RUNS ?? '50000' },
    testTimeout: 3_600_000,
  },
};
