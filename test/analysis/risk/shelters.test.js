import { expect, test } from "vitest";
import { assessRisk } from "../../../src/analysis/risk/assess-risk.js";
import { fireScenario } from "../../../src/analysis/risk/fire-scenario.js";
import { wildfireStarts } from "../../../src/analysis/risk/starts.js";
import { riskAnswer } from "../../../src/report/answers/risk.js";
import { Playback } from "../../../src/scenario/playback.js";
import { siteOf, store } from "./sites.js";

const trials = 10;
const EYE = { prefab: "deerclopseyeball_sentryward", holds: [{ prefab: "deerclops_eyeball" }] };
const startsOf = (site) => wildfireStarts(site).map(({ index, chance }) => [site.things[index].at, chance]);

test.each([
  ["canopy", { prefab: "oceantree_pillar", at: [-18, 0] }],
  ["crystaleyezer", { ...EYE, at: [-31, 0] }],
])("fire from outside a %s spreads in", async (shelter, cover) => {
  const site = siteOf([store(0, 0), cover, { prefab: "evergreen", at: [5, 0] }]);
  expect(startsOf(site)).toEqual([[[5, 0], expect.closeTo(1)]]);
  const risk = await assessRisk(site, { trials });
  expect(risk).toMatchObject({ expectedLoss: { mean: 9 }, sheltered: { [shelter]: 9 } });
  expect(riskAnswer(site, risk).notes.join()).toContain("fire from outside still spreads in");
});

test("a Crystaleyezer without its eye shelters nothing", async () => {
  const risk = await assessRisk(siteOf([store(0, 0), { ...EYE, at: [9, 0], holds: [] }]), { trials });
  expect([risk.expectedLoss.mean, risk.sheltered]).toEqual([9, {}]);
});

test("in a base that is partly in the sandstorm, wildfires come only to a player outside it", () => {
  const pit = (x, tags) => ({ prefab: "firepit", at: [x, 0], tags });
  const logs = [-20, 10, 40].map((x) => ({ prefab: "log", at: [x, 0] }));
  expect(startsOf(siteOf([pit(0, ["insandstorm"]), pit(18), ...logs]))).toEqual([
    [[10, 0], 0.5],
    [[40, 0], 0.5],
  ]);
});

test.each([
  [{ day: "onlynight" }, "autumn", ["noDay"]],
  [{ weather: "always" }, "autumn", ["alwaysRaining"]],
  [{ summer: 0 }, "autumn", ["noSummer"]],
  [{ summer: 0 }, "summer", undefined],
])("with %j in %s, the reason for no wildfire is %j", async (settings, season, reason) => {
  const site = siteOf([store(0, 0)], { world: { calendar: { season, seasonDays: 15 }, settings } });
  expect((await assessRisk(site, { trials: 2 })).noWildfire).toEqual(reason);
});

test("out of season a fertilized bush stays green, and a crop withers and is where the fire starts", () => {
  const bushes = [true, false].map((fertilized, x) => ({ prefab: "berrybush", at: [9 * x, 20], fertilized }));
  const farm = { prefab: "fast_farmplot", at: [0, 0], crop: { prefab: "corn" } };
  const winter = { world: { season: "winter" } };
  expect(startsOf(siteOf([farm, ...bushes], winter)).map(([at]) => at)).toEqual([
    [0, 0],
    [9, 20],
  ]);
  const site = siteOf([farm], winter);
  const { world } = new Playback(fireScenario(site, [{ ...site.things[0], id: "farm" }], "farm", 1));
  expect(
    world
      .entities()
      .filter((thing) => thing.hasTag("smolder"))
      .map(({ prefab }) => prefab),
  ).toEqual(["plant_normal"]);
});
