import base from "../../vitest.config.js";

export default {
  ...base,
  test: { ...base.test, include: ["test/install/*.test.js"], exclude: [], testTimeout: 600_000, hookTimeout: 900_000 },
};
