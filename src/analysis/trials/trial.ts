import type { Definitions } from "../../engine/definitions.js";
import type { Entity } from "../../engine/entity.js";
import { LimitError } from "../../engine/errors.js";
import { Burnable } from "../../fire/burnable.js";
import { refuseCrowds } from "../../scenario/crowds.js";
import { Playback } from "../../scenario/playback.js";
import { type ReadingValue, readerOf } from "../../scenario/readings.js";
import type { Scenario } from "../../scenario/scenario.js";

/** Something that a scenario places and that fire can destroy, at the last place where it stood. */
export interface Stake {
  id?: string;
  prefab: string;
  x: number;
  z: number;
}

/** One seed's run of one scenario. */
export interface Trial {
  seed: number;
  /** The watched readings on the last tick. */
  values: ReadingValue[];
  /** The indices of the stakes that burnt down. */
  lost: number[];
}

export interface Batch {
  scenarios: readonly Scenario[];
  firstSeed: number;
  count: number;
  /** Whether to describe the stakes along with the first seed. They are the same for every seed. */
  withStakes: boolean;
}

/** One seed's run of each scenario, or why one of them failed. */
export type Round =
  | { trials: Trial[]; stakes?: Stake[][] }
  | { failure: { seed: number; scenario: number; cause: string; pastLimit: boolean } };

function canBeLost(entity: Entity): boolean {
  const burnable = entity.find(Burnable);
  return burnable !== undefined && !burnable.burnt && burnable.traits.burnsTo !== "itself";
}

function stakeOf({ name, prefab, x, z }: Entity): Stake {
  return { ...(name !== undefined && { id: name }), prefab, x, z };
}

/** Runs a scenario to its end. The stakes are numbered as they are placed, and described into `stakes` if given. */
function runTrial(scenario: Scenario, seed: number, definitions: Definitions = {}, stakes?: Stake[]): Trial {
  const indices = new Map<Entity, number>();
  const lost: number[] = [];
  const { world } = new Playback(scenario, {
    ...definitions,
    seed,
    onWorld(created) {
      refuseCrowds(created);
      created.onAny(({ name, entity }) => {
        const index = name === "onburnt" ? indices.get(entity) : undefined;
        if (index !== undefined) lost.push(index);
      });
    },
    onPlaced(things) {
      for (const thing of things.filter(canBeLost)) {
        indices.set(thing, indices.size);
        stakes?.push(stakeOf(thing));
      }
    },
  }).runTo();
  if (stakes) for (const [{ x, z }, index] of indices) Object.assign(stakes[index] ?? {}, { x, z });
  return { seed, values: scenario.watch.map((reading) => readerOf(reading)(world)), lost };
}

export function runBatch({ scenarios, firstSeed, count, withStakes }: Batch, definitions: Definitions): Round[] {
  return Array.from({ length: count }, (_, offset) => {
    const seed = firstSeed + offset;
    const stakes = withStakes && offset === 0 ? scenarios.map((): Stake[] => []) : undefined;
    const trials: Trial[] = [];
    try {
      for (const scenario of scenarios) trials.push(runTrial(scenario, seed, definitions, stakes?.[trials.length]));
    } catch (error) {
      return {
        failure: {
          seed,
          scenario: trials.length,
          cause: error instanceof Error ? error.message : String(error),
          pastLimit: error instanceof LimitError,
        },
      };
    }
    return stakes ? { trials, stakes } : { trials };
  });
}
