import { World } from "../../src/index.js";

export function ticks(world, count) {
  for (let i = 0; i < count; i++) world.step();
}

/** A copy by way of JSON text, as if through a file. */
export function reopened(world, options) {
  return World.restore(JSON.parse(JSON.stringify(world.snapshot())), options);
}

/** A list that gathers an event's payloads as they come. */
export function heard(source, event) {
  const payloads = [];
  source.on(event, (payload) => payloads.push(payload));
  return payloads;
}

/** A list that gathers the names of an entity's sounds; the end of a loop reads "stop NAME". */
export function soundsOf(entity) {
  const sounds = [];
  entity.on("sound", ({ name }) => sounds.push(name));
  entity.on("soundstop", ({ name }) => sounds.push(`stop ${name}`));
  return sounds;
}
