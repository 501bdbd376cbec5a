import { describe, expect, test } from "vitest";
import {
  HEADINGS,
  START_HEADING,
  screenMatrix,
  TURN_KEYS,
  toGround,
  toScreen,
  turned,
} from "../../src/rules/camera.js";

const near = (expected) => Object.fromEntries(Object.entries(expected).map(([key, n]) => [key, expect.closeTo(n, 9)]));

describe("the game's camera", () => {
  test("at heading 0 has +x down and +z right", () => {
    expect(toScreen({ x: 1, z: 0 }, 0)).toEqual(near({ right: 0, down: 1 }));
    expect(toScreen({ x: 0, z: 1 }, 0)).toEqual(near({ right: 1, down: 0 }));
  });

  test("starts with +x down to the left and +z down to the right", () => {
    expect(toScreen({ x: 1, z: 0 })).toEqual(near({ right: -Math.SQRT1_2, down: Math.SQRT1_2 }));
    expect(toScreen({ x: 0, z: 1 })).toEqual(near({ right: Math.SQRT1_2, down: Math.SQRT1_2 }));
  });

  test.each([...HEADINGS, 10, -100])(
    "at %d° is no turn of a map with +x right and +z down, but its mirror",
    (heading) => {
      const [a, b, c, d] = screenMatrix(heading);
      expect(a * d - b * c).toBeCloseTo(-1, 9);
      const angle = (heading * Math.PI) / 180;
      expect(toScreen({ x: Math.cos(angle), z: Math.sin(angle) }, heading)).toEqual(near({ right: 0, down: 1 }));
      expect(toGround(toScreen({ x: 3, z: -7 }, heading), heading)).toEqual(near({ x: 3, z: -7 }));
    },
  );

  test("is lowered by Q and raised by E, all the way round", () => {
    expect([turned(START_HEADING, TURN_KEYS.q), turned(START_HEADING, TURN_KEYS.e)]).toEqual([0, 90]);
    expect([turned(0, TURN_KEYS.q), turned(315, TURN_KEYS.e)]).toEqual([315, 0]);
  });
});
