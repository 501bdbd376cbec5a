import { describe, expect, test } from "vitest";
import { Burnable, FireDetector, FireFX, Fuel, Fueled, FuelMaster, Light, World } from "../../src/index.js";
import { referenceCases } from "../support/reference.js";

/** The transcripts use the game's spelling. */
const SPELLINGS = {
  maxfuel: "maxFuel",
  bonusmult: "bonusMult",
  fueltype: "fuelType",
  secondaryfueltype: "secondaryFuelType",
  firstperiod: "firstPeriod",
  firstperiodfull: "firstPeriodFull",
  playignitesound: "playIgniteSound",
  soundintensity: "soundIntensity",
};
const ours = (name) =>
  SPELLINGS[name] ??
  name.replace(/^./, (first) => first.toLowerCase()).replace(/_(.)/g, (_, next) => next.toUpperCase());
const sixDigits = (value) => (typeof value === "number" ? Number(value.toPrecision(6)) : value);

const SUBJECTS = {
  fueled(entity, hear) {
    const fueled = entity.add(Fueled);
    fueled.setSectionCallback((now, before) => hear("sectionfn", now, before));
    fueled.setDepletedFn(() => hear("depleted"));
    fueled.updateFn = () => hear("updatefn");
    fueled.onTakeFuelItemFn = (_inst, _item, value) => hear("ontakefuelitemfn", value);
    fueled.onTakeFuelFn = (_inst, value) => hear("ontakefuelfn", value);
    entity.on("onfueldsectionchanged", (change) => hear("onfueldsectionchanged", change.newSection, change.oldSection));
    entity.on("percentusedchange", ({ percent }) => hear("percentusedchange", percent));
    entity.on("takefuel", ({ fuelValue }) => hear("takefuel", fuelValue));
    const state = () => ({
      consuming: fueled.consuming,
      currentfuel: fueled.currentFuel,
      maxfuel: fueled.maxFuel,
      section: fueled.getCurrentSection(),
      sectionPercent: fueled.getSectionPercent(),
      tags: entity.tags,
    });
    return { component: fueled, state };
  },

  firefx(entity, hear, { levels }) {
    const effect = entity.add(FireFX);
    effect.levels = levels.map((level) =>
      Object.fromEntries(Object.entries(level).map(([key, value]) => [ours(key), value])),
    );
    entity.on("sound", ({ name }) => hear("sound", name));
    entity.on("animation", ({ name, loop, queued }) => hear(queued ? "queue" : "play", name, loop ? "loop" : "once"));
    const state = () => ({
      current_radius: effect.currentRadius,
      level: effect.level,
      lightIntensity: effect.light.get(Light).intensity,
      lightRadius: effect.light.get(Light).radius,
      soundPlaying: effect.soundPlaying,
    });
    return { component: effect, state };
  },

  firedetector(entity, hear) {
    const detector = entity.add(FireDetector);
    detector.setOnFindFireFn((_inst, { x, z }) => hear("onfindfire", x, z));
    for (const moment of ["BeginWarning", "UpdateWarning", "EndWarning", "BeginEmergency", "EndEmergency"]) {
      detector[`setOn${moment}Fn`]((_inst, level) => hear(`on${moment.toLowerCase()}`, level));
    }
    return {
      component: detector,
      state: () => ({ debug: detector.getDebugString(), emergency: entity.hasTag("emergency") }),
    };
  },
};

function offer(world, fueled, { offer: { fuelvalue, fueltype, wet }, mastery }) {
  const item = world.spawn();
  Object.assign(item.add(Fuel), { fuelValue: fuelvalue, fuelType: fueltype });
  if (wet) item.addTag("wet");
  const doer = mastery && world.spawn();
  if (doer) doer.add(FuelMaster).bonusMult = mastery;
  return { returns: fueled.takeFuelItem(item, doer), itemRemoved: !item.isValid };
}

function take(step, component) {
  const { world, entity } = component;
  const burnable = (name) => world.named(name).get(Burnable);
  if (step.offer) return offer(world, component, step);
  if (step.call) {
    const returns = component[ours(step.call)](...(step.args ?? []));
    return "returns" in step.expect ? { returns: returns ?? null } : {};
  }
  if (step.set) component[ours(step.set)] = step.value;
  else if (step.wait) for (let i = 0; i < step.wait; i++) world.step();
  else if (step.modifier) component.rateModifiers.setModifier(step.modifier, step.value);
  else if ("sleep" in step) entity[step.sleep ? "sleep" : "wake"]();
  else if (step.ignite) burnable(step.ignite).ignite();
  else if (step.smolder) burnable(step.smolder).startSmoldering();
  else if (step.extinguish) burnable(step.extinguish).extinguish();
  else {
    const thing = world.spawn({ name: "thing", tags: step.tags }, { x: step.at[0], z: step.at[1], name: step.place });
    thing.add(Burnable).configure({ burnTime: step.burntime, burnsTo: "nothing" });
  }
  return {};
}

const transcripts = referenceCases("api");

describe("the game's components, call by call", () => {
  test("there are 10 transcripts", () => {
    expect(transcripts).toHaveLength(10);
  });

  test.each(transcripts)("$name", ({ text }) => {
    const transcript = JSON.parse(text);
    const heard = [];
    const hear = (...words) => heard.push(words.map(sixDigits).join(" "));
    const { component, state } = SUBJECTS[transcript.component](new World({ roll: 0.5 }).spawn(), hear, transcript);
    for (const [index, step] of transcript.steps.entries()) {
      const outcome = take(step, component);
      const near = Object.entries(step.expect.state).map(([key, value]) => [
        key,
        typeof value === "number" ? expect.closeTo(value, 4) : value,
      ]);
      expect({ ...outcome, heard: heard.splice(0), state: state() }, `step ${index + 1}`).toEqual({
        ...step.expect,
        state: Object.fromEntries(near),
      });
    }
  });
});
