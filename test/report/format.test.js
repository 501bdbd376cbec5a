import { expect, test } from "vitest";
import { figure } from "../../src/report/format.js";

test.each([
  [-0, "0"],
  [-4e-7, "0"],
  [0.000123456, "0.000123"],
  [0.1, "0.1"],
  [-2.346, "-2.35"],
  [9.999, "10"],
  [100, "100"],
  [999.96, "1,000"],
  [-1234567.84, "-1,234,567.8"],
  [1e21, "1,000,000,000,000,000,000,000"],
])("%d is shown as %s", (value, text) => {
  expect(figure(value)).toBe(text);
});
