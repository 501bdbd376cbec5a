import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { colourAt, servePage } from "./serve.js";

let site;
let page;
let errors;

beforeAll(async () => {
  site = await servePage();
});
afterAll(() => site.close());
beforeEach(async () => {
  ({ page, errors } = await site.open());
});
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const MIDDLE = { x: 320, y: 200 };
/** Places here are so many units right of the origin and down from it, as the harness's `spot` has them. */
const screenOf = (right, down, up = 0) =>
  page.evaluate(
    ([right, down, up]) => {
      const { x, y } = scene.toScreen(spot(right, down));
      return { x, y: y - up * scene.view.zoom };
    },
    [right, down, up],
  );
const groundAt = async (right, down) => colourAt(page, await screenOf(right, down));
const difference = (a, b) => Math.abs(a.red - b.red) + Math.abs(a.green - b.green) + Math.abs(a.blue - b.blue);
const view = () => page.evaluate(() => scene.view);

test("night is dark outside a fire's light, which shrinks with its fuel", async () => {
  await page.evaluate(async () => {
    await begin({ weather: { phase: "night" } });
    window.fuel = world.spawn("firepit").get(Fueled);
    fuel.setPercent(1);
    scene.centreOn({ x: 0, z: 0 }, 24);
    await frame();
  });
  const [near, far] = [await groundAt(4, 0), await groundAt(12, 0)];
  expect(far.light).toBeLessThan(45);
  expect(near.red).toBeGreaterThan(140);
  expect(near.red).toBeGreaterThan(near.blue + 60);

  await page.evaluate(() => {
    fuel.setPercent(0.15);
    return frame();
  });
  expect((await groundAt(4, 0)).light).toBeLessThan(55);
});

test("a player's lantern lights the night", async () => {
  await page.evaluate(async () => {
    await begin({ weather: { phase: "night" } });
    world.spawn("player").get(Inventory).equip(world.spawn("lantern"));
    await frame();
  });
  expect((await groundAt(2, 0)).light).toBeGreaterThan(80);
});

test("a cold fire's light is blue", async () => {
  await page.evaluate(async () => {
    await begin({ weather: { phase: "night" } });
    world.spawn("coldfirepit");
    await frame();
  });
  const { red, blue } = await groundAt(2, 0);
  expect(blue).toBeGreaterThan(red + 40);
});

test("each state of a plant and each turf has a look of its own", async () => {
  await page.evaluate(async () => {
    const turfs = ["forest", "scale", "ocean", "void"];
    await begin({ ground: turfs.map((turf, index) => ({ turf, from: [3, index * 6 - 12], to: [12, index * 6 - 6] })) });
    scene.face(0);
    const bush = (index) => world.spawn("berrybush", spot(index * 4 - 10, -3));
    bush(0);
    bush(1).get(Burnable).ignite();
    bush(2).get(Burnable).startSmoldering();
    bush(3).get(Witherable).wither();
    bush(4).get(Burnable).markBurnt();
    bush(5).get(Witherable).protect(60);
    scene.centreOn({ x: 0, z: 0 }, 24);
    await frame();
  });
  const [bushes, turfs] = [[], [await groundAt(0, 0.5)]];
  for (let index = 0; index < 6; index++)
    bushes.push(await colourAt(page, await screenOf(index * 4 - 10, -3, 0.5), 44));
  for (let index = 0; index < 4; index++) turfs.push(await groundAt(index * 6 - 9, 7));
  for (const looks of [bushes, turfs]) {
    for (const [index, look] of looks.entries()) {
      for (const other of looks.slice(0, index)) expect(difference(look, other)).toBeGreaterThan(14);
    }
  }
});

test("the viewer's overlays cover the scene, and nobody else's do", async () => {
  await page.evaluate(async () => {
    await begin({ weather: { phase: "night", temperature: -20 } });
    window.player = world.spawn("player");
    player.get(Temperature).current = -15;
    world.advance(3);
    await frame();
  });
  const edge = { x: 30, y: 200 };
  expect((await colourAt(page, edge)).light).toBeLessThan(45);
  await page.evaluate(() => {
    scene.viewer = player.id;
    return frame();
  });
  expect((await colourAt(page, edge)).blue).toBeGreaterThan(200);
});

test("dragging pans, the wheel zooms about the pointer, and a click is a tap", async () => {
  await page.evaluate(async () => {
    await begin();
    window.taps = [];
    scene.onTap = (at) => taps.push(at);
  });
  const under = (x, y) => page.evaluate(([x, y]) => scene.toWorld(x, y), [x, y]);
  const drag = async () => {
    await page.mouse.move(100, 100);
    await page.mouse.down();
    await page.mouse.move(220, 160, { steps: 3 });
    await page.mouse.up();
  };
  const held = await under(100, 100);
  const near = { x: expect.closeTo(held.x), z: expect.closeTo(held.z) };
  await drag();
  expect(await under(220, 160)).toEqual(near);

  const { zoom } = await view();
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await view()).zoom).toBeGreaterThan(zoom);
  expect(await under(220, 160)).toEqual(near);

  const before = await view();
  await page.evaluate(() => Object.assign(scene, { dragPans: false }).dragPans);
  await drag();
  await page.mouse.click(50, 60);
  expect(await view()).toEqual(before);
  expect(await page.evaluate(() => taps)).toEqual([{ x: 50, y: 60 }]);
});

test("two fingers pinch", async () => {
  await page.evaluate(() => begin());
  const { zoom } = await view();
  const session = await page.context().newCDPSession(page);
  const touch = (type, xs) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints: xs.map((x, id) => ({ x, y: 200, id })) });
  await touch("touchStart", [270, 370]);
  await touch("touchMove", [220, 420]);
  await touch("touchEnd", []);
  await expect.poll(async () => (await view()).zoom).toBeCloseTo(zoom * 2);
});

test("picking goes by the picture, sees through trees, and skips flames and carried things", async () => {
  const picked = await page.evaluate(async () => {
    await begin();
    world.spawn("evergreen", { x: 0, z: 0 });
    world.spawn("log", spot(0, -2));
    world.spawn("campfire", spot(5, 0));
    world
      .spawn("player", { x: 20, z: 0 })
      .get(Inventory)
      .give(world.spawn("twigs", spot(-5, 0)));
    const pick = (right, down, up) => {
      const { x, y } = scene.toScreen(spot(right, down));
      return scene.pick(x, y - up * scene.view.zoom);
    };
    return [pick(0, 0, 4), pick(1.4, 0, 4.5), pick(0, -2, 0.25), pick(5, 0, 0.2), pick(-5, 0, 0.3)].map(
      (hit) => hit?.prefab,
    );
  });
  expect(picked).toEqual(["evergreen", undefined, "log", "campfire", undefined]);
});

test("a walker glides between ticks, can be drawn elsewhere, and its label stays text", async () => {
  const { places, text } = await page.evaluate(async () => {
    await begin();
    scene.face(0);
    const player = world.spawn("player");
    scene.labels.set(player.id, "<b>Wren</b>");
    const places = [];
    const note = async (alpha) => {
      await frame(alpha);
      const { left, width } = document.querySelector("span").getBoundingClientRect();
      places.push(scene.toWorld(left + width / 2, 0).z);
    };
    await note(1);
    world.step(() => player.moveTo(0, 2));
    for (const alpha of [0, 0.5, 1]) await note(alpha);
    scene.positions.set(player.id, { x: 0, z: -3 });
    await note(1);
    return { places, text: document.querySelector("span").textContent };
  });
  expect(places).toEqual([0, 0, 1, 2, -3].map((x) => expect.closeTo(x, 1)));
  expect(text).toBe("<b>Wren</b>");
});

test("drawing changes nothing, and a restored world looks the same", async () => {
  const hashes = await page.evaluate(async () => {
    await begin({ weather: { phase: "dusk", rain: 0.5 } });
    scene.reducedMotion = true;
    for (const [x, prefab] of ["campfire", "firesuppressor", "gnaw", "player"].entries())
      world.spawn(prefab, { x: x * 3 - 5 });
    world.advance(1.2);
    scene.guides = new Set(["detector", "spread", "warmth", "light", "grid"]);
    const before = world.hash();
    await frame();
    return [before, world.hash()];
  });
  expect(hashes[1]).toBe(hashes[0]);
  const first = await page.screenshot();
  await page.evaluate(async () => {
    scene.show(new World({ weather: world.weather }));
    await frame();
  });
  expect((await page.screenshot()).equals(first)).toBe(false);
  await page.evaluate(async () => {
    scene.show(World.restore(world.snapshot()));
    await frame();
  });
  expect((await page.screenshot()).equals(first)).toBe(true);
});

test.each([
  [false, false],
  [true, true],
])("with reduced motion %s, a steady fire keeps still: %s", async (reduced, still) => {
  await page.emulateMedia({ reducedMotion: reduced ? "reduce" : "no-preference" });
  await page.evaluate(async () => {
    await begin({ weather: { phase: "night" } });
    world.spawn("evergreen").get(Burnable).ignite();
    await frame();
  });
  const first = await page.screenshot();
  await page.evaluate(() => {
    world.emit("quagmirehangrinessrumbled", { major: true });
    world.advance(0.2);
    return frame();
  });
  expect((await page.screenshot()).equals(first)).toBe(still);
});

test("risk, ghosts and markers show, and go again", async () => {
  await page.evaluate(() => begin().then(frame));
  const place = { x: MIDDLE.x, y: MIDDLE.y - 14 };
  const bare = await colourAt(page, place);
  const marks = [
    () => scene.setRisk([{ x: 0, z: 0, chance: 1 }]),
    () => Object.assign(scene, { ghost: { prefab: "cookpot", at: [spot(0, 0.6)] } }).ghost,
    () => Object.assign(scene, { markers: [{ x: 0, z: 0 }] }).markers,
  ];
  for (const mark of marks) {
    await page.evaluate(mark);
    await page.evaluate(() => frame());
    expect(difference(await colourAt(page, place), bare)).toBeGreaterThan(60);
    await page.evaluate(() => {
      Object.assign(scene, { ghost: undefined, markers: [] }).setRisk(undefined);
      return frame();
    });
    expect(await colourAt(page, place)).toEqual(bare);
  }
});

test("flooring, a bolt, a rod's charge and lying snow are drawn where they are, at any heading", async () => {
  await page.evaluate(async () => {
    await begin({ calendar: {}, ground: [{ turf: "scale", from: [4, -2], to: [8, 2] }] });
    scene.reducedMotion = true;
    scene.centreOn({ x: 0, z: 0 }, 24);
    world.spawn("lightning_rod");
    scene.turn(-1);
    await frame();
  });
  const [floored, bare, tip] = [await groundAt(0, 6), await groundAt(6, 0), await screenOf(0, 0, 2.4)];
  expect([floored.red > floored.green + 30, bare.red > bare.green + 30]).toEqual([true, false]);

  const uncharged = await colourAt(page, tip, 30);
  await page.evaluate(() => {
    strikeLightning(world, { x: 9, z: 9 });
    return frame();
  });
  expect((await colourAt(page, tip, 30)).blue).toBeGreaterThan(uncharged.blue + 40);

  await page.evaluate(() => begin({ calendar: { season: "winter", snow: 1 } }).then(frame));
  expect((await groundAt(6, 0)).blue).toBeGreaterThan(bare.blue + 90);
});

test("seen from far away, a forest of thousands shows a fire that starts in it", async () => {
  await page.evaluate(async () => {
    await begin();
    scene.face(0);
    for (let tree = 0; tree < 6400; tree++)
      world.spawn("evergreen", { x: (tree % 80) * 4, z: Math.floor(tree / 80) * 4 });
    scene.fit();
    await frame();
  });
  const forest = await groundAt(160, 160);
  expect(forest.red).toBeLessThan((await groundAt(-40, 160)).red - 25);
  await page.evaluate(() => {
    for (const tree of world.near({ x: 160, z: 160 }, 20)) tree.get(Burnable).ignite();
  });
  const redness = () => page.evaluate(() => frame()).then(async () => (await groundAt(160, 160)).red);
  await expect.poll(redness, { timeout: 20_000 }).toBeGreaterThan(220);
});

test("the whole catalog can be in view at once, whole and burnt, and everything has an icon", async () => {
  const { icons, prefabs } = await page.evaluate(async () => {
    await begin();
    const prefabs = [...placeablePrefabs()];
    for (const [index, prefab] of [...prefabs, ...prefabs].entries()) {
      const thing = world.spawn(prefab, spot((index % 50) * 0.6 - 15, Math.floor(index / 50) * 0.2 - 30));
      if (index >= prefabs.length) thing.find(Burnable)?.markBurnt();
    }
    world.spawn("tent", spot(0, 6));
    scene.centreOn(spot(0, -4), 13);
    await frame();
    return { icons: [...prefabs, "your_own"].map(iconFor).map((icon) => icon.length), prefabs: prefabs.length };
  });
  expect(icons.filter((length) => length > 1500)).toHaveLength(prefabs + 1);
  expect(new Set(icons).size).toBeGreaterThan(100);
  expect((await colourAt(page, await screenOf(0, 6, 0.3), 2)).light).toBeLessThan(70);
});

test("the picture comes back after the GPU's context is lost", async () => {
  await page.evaluate(async () => {
    await begin();
    world.spawn("tent");
    await frame();
  });
  const before = await colourAt(page, MIDDLE, 120);
  await page.evaluate(async () => {
    const canvas = document.querySelector("canvas");
    const control = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    const once = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
    await Promise.all([once("webglcontextlost"), control.loseContext()]);
    await frame();
    await Promise.all([once("webglcontextrestored"), control.restoreContext()]);
    await frame();
  });
  expect(difference(await colourAt(page, MIDDLE, 120), before)).toBeLessThan(3);
});

test("a scene can be destroyed and another made", async () => {
  const left = await page.evaluate(async () => {
    await begin().then(frame);
    scene.destroy();
    const { childElementCount } = document.querySelector("#stage");
    window.scene = undefined;
    await begin().then(frame);
    return childElementCount;
  });
  expect(left).toBe(0);
  expect((await colourAt(page, MIDDLE)).green).toBeGreaterThan(120);
});

test("with no WebGL it says so, and leaves the page alone", async () => {
  const outcome = await page.evaluate(async () => {
    HTMLCanvasElement.prototype.getContext = () => null;
    const error = await begin().catch((error) => error);
    return [error instanceof NoWebGLError, error.message, document.querySelector("#stage").childElementCount];
  });
  expect(outcome).toEqual([true, expect.stringContaining("WebGL"), 0]);
});
