import { deepFreeze } from "../rules/tuning.js";
import { type GroundPatch, TURFS, type Turf } from "../rules/turf.js";
import { finite, oneOf } from "./checks.js";

const BLOCK_SIZE = 32;

/** The turf under a world. It never changes; a later patch lies on top of an earlier one. */
export class Ground {
  readonly patches: readonly GroundPatch[];
  /** The patches that touch each block that has been asked about, topmost first. */
  readonly #byBlock = new Map<number, Map<number, GroundPatch[]>>();

  constructor(patches: readonly GroundPatch[] = []) {
    this.patches = deepFreeze(
      patches.map(({ turf, from, to }) => ({
        turf: oneOf("A turf", turf, TURFS),
        from: [finite("A patch's corner", from[0]), finite("A patch's corner", from[1])] as const,
        to: [finite("A patch's corner", to[0]), finite("A patch's corner", to[1])] as const,
      })),
    );
  }

  /** Undefined where no patch lies, which is ordinary land. */
  turfAt(x: number, z: number): Turf | undefined {
    if (this.patches.length === 0) return undefined;
    for (const { turf, from, to } of this.#block(Math.floor(x / BLOCK_SIZE), Math.floor(z / BLOCK_SIZE))) {
      if (x >= from[0] && x < to[0] && z >= from[1] && z < to[1]) return turf;
    }
    return undefined;
  }

  isLand(x: number, z: number): boolean {
    const turf = this.turfAt(x, z);
    return turf !== "ocean" && turf !== "void";
  }

  #block(column: number, row: number): GroundPatch[] {
    const rows = this.#byBlock.get(column) ?? new Map<number, GroundPatch[]>();
    let patches = rows.get(row);
    if (!patches) {
      const [x, z] = [column * BLOCK_SIZE, row * BLOCK_SIZE];
      patches = this.patches
        .filter(({ from, to }) => from[0] < x + BLOCK_SIZE && to[0] > x && from[1] < z + BLOCK_SIZE && to[1] > z)
        .reverse();
      this.#byBlock.set(column, rows.set(row, patches));
    }
    return patches;
  }
}
