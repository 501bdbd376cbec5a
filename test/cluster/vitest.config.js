import base from "../../vitest.config.js";

// The tests mostly wait, each on a Redis of its own.
export default { ...base, test: { ...base.test, include: ["test/cluster/*.test.js"], exclude: [], maxConcurrency: 8 } };
