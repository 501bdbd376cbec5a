import { finite } from "../engine/checks.js";
import { Component, isLive } from "../engine/component.js";
import { distanceSquared, type Point } from "../engine/math.js";
import type { Simulation } from "../engine/simulation.js";

/** Where a walker is going: one way until told otherwise (a vector no longer than 1), or to a place. */
export type Course = { readonly direction: Point } | { readonly destination: Point };

/** A course along a vector; one longer than 1 is shortened, and none at all means standing still. */
export function courseAlong(x: number, z: number): Course | undefined {
  const length = Math.sqrt(finite("A direction", x) * x + finite("A direction", z) * z);
  if (length === 0) return undefined;
  const scale = 1 / Math.max(1, length);
  return { direction: { x: x * scale, z: z * scale } };
}

/** Where `dt` seconds of walking lead. It slides along a shore. Clients predict their own movement with it. */
export function stride(world: Simulation, from: Point, course: Course, dt: number): Point {
  const step = world.tuning.play.walkSpeed * dt;
  const wanted = strideFreely(from, course, step);
  const { ground } = world;
  if (!ground.isLand(from.x, from.z)) return wanted;
  const options = [wanted, { x: wanted.x, z: from.z }, { x: from.x, z: wanted.z }];
  return options.find(({ x, z }) => ground.isLand(x, z)) ?? from;
}

function strideFreely(from: Point, course: Course, step: number): Point {
  if ("direction" in course) return { x: from.x + course.direction.x * step, z: from.z + course.direction.z * step };
  const { destination } = course;
  const distance = Math.sqrt(distanceSquared(from, destination));
  if (distance <= step) return destination;
  return {
    x: from.x + ((destination.x - from.x) * step) / distance,
    z: from.z + ((destination.z - from.z) * step) / distance,
  };
}

/** Moves its entity along a course, over land. */
export class Walker extends Component {
  static readonly key: string = "walker";

  #course: Course | undefined = undefined;

  /** Undefined while it stands still. Assigning it is `setCourse`. */
  get course(): Course | undefined {
    return this.#course;
  }
  set course(value: Course | undefined) {
    if (isLive(this)) this.setCourse(value);
    else this.#course = value;
  }

  setCourse(course: Course | undefined): void {
    this.guard("setCourse");
    const aim = course && ("destination" in course ? course.destination : course.direction);
    if (aim) finite("A course", aim.x + aim.z);
    this.#course = course;
    if (course) this.startUpdating();
    else this.stopUpdating();
  }

  walkTo({ x, z }: Point): void {
    this.setCourse({ destination: { x: finite("x", x), z: finite("z", z) } });
  }

  override onUpdate(dt: number): void {
    const { entity, course } = this;
    if (!course) return;
    const next = stride(this.world, entity, course, dt);
    const blocked = next.x === entity.x && next.z === entity.z;
    entity.moveTo(next.x, next.z);
    if ("destination" in course && (blocked || next === course.destination)) this.setCourse(undefined);
  }
}
