// The load benchmark runs this against the built package, so it finds components by key and imports nothing.
const part = (entity, key) => entity.components.find((component) => component.constructor.key === key);
const distance = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);
const SOURCES = { berries_cooked: "berrybush", carrot_cooked: "carrot_planted", red_cap_cooked: "red_mushroom" };

/** What a player of the default round does next. A `stoker` fetches logs; a `cook` feeds the Gnaw. */
export function nextAction(player, job) {
  const { world } = player;
  const { slots } = part(player, "inventory");
  const slotOf = (prefab) => slots.findIndex((item) => item?.prefab === prefab);
  const clouds = world.entities().filter((entity) => entity.givenTags.has("sporecloud"));
  const clear = (thing) => clouds.every((cloud) => distance(cloud, thing) > 2);
  const toward = (thing, gap) => {
    const share = gap / (distance(player, thing) || 1);
    return { type: "walkTo", to: [thing.x + (player.x - thing.x) * share, thing.z + (player.z - thing.z) * share] };
  };
  const use = (type, thing, more) => {
    if (!thing) return undefined;
    return distance(player, thing) > 2.9 ? toward(thing, 2.6) : { type, thing: thing.id, ...more };
  };
  const gather = (...prefabs) => {
    const usable = (thing) => !["picked", "INLIMBO", "fire", "smolder", "burnt"].some((tag) => thing.hasTag(tag));
    return use("pickUp", world.near(player, 60, (it) => prefabs.includes(it.prefab) && usable(it) && clear(it))[0]);
  };

  const fire = world.named("fire");
  const danger = clouds.find((cloud) => distance(cloud, player) < 4);
  const fuel = fire ? part(fire, "fueled")?.currentFuel : 0;
  if (job === "stoker" && slotOf("log") >= 0 && fuel < 100) return use("addFuel", fire, { slot: slotOf("log") });
  if (danger) return toward(danger, 6);
  if (fire && part(player, "temperature").current < 10 && distance(player, fire) > 6) return toward(fire, 4);
  if (job === "stoker") {
    if (slotOf("log") >= 0 && fuel < 220 && clear(fire ?? player)) return use("addFuel", fire, { slot: slotOf("log") });
    return slots.filter(Boolean).length < 3 ? gather("log", "evergreen") : undefined;
  }
  const gnaw = world.named("gnaw");
  const craved = part(gnaw, "craving").current;
  const raw = slotOf(craved.replace("_cooked", ""));
  if (slotOf(craved) >= 0) return use("offer", gnaw, { slot: slotOf(craved) });
  return raw >= 0 ? use("cook", fire, { slot: raw }) : gather(SOURCES[craved]);
}
