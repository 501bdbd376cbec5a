// Draws Firebreak with Pixi, and drives its world from Pixi's ticker.
import { Burnable, Light, TICK_LENGTH } from "emberwatch/core";
import { Application, Graphics } from "pixi.js";
import { Axe, MAP, newGame, outcomeOf } from "./rules.js";

const TILE = 60;
const FAST = 20;
const LONGEST_FRAME = 0.25;
const COLOURS = {
  tree: { idle: 0x1f6b3a, smoldering: 0x7d7a3a, burning: 0x8a3a14, burnt: 0x26221f },
  house: { idle: 0xe8d5a8, smoldering: 0xb59a72, burning: 0x8a3a14, burnt: 0x26221f },
};
const OUTLINES = {
  tree: [0, -26, 22, 24, -22, 24],
  house: [0, -24, 24, -2, 18, -2, 18, 22, -18, 22, -18, -2, -24, -2],
};

let world = newGame();

const centreOf = ({ x, z }) => [(x + 0.5) * TILE, (z + 0.5) * TILE];

function drawGround() {
  const ground = new Graphics();
  for (const [z, row] of MAP.entries()) {
    for (const [x, tile] of [...row].entries()) {
      ground.rect(x * TILE, z * TILE, TILE, TILE).fill(tile === "~" ? 0x3a78a8 : 0x7fa04e);
    }
  }
  return ground;
}

function drawThings(pen) {
  pen.clear();
  for (const [thing, { state }] of world.query(Burnable)) {
    const centre = centreOf(thing);
    pen.poly(OUTLINES[thing.prefab].map((offset, i) => centre[i % 2] + offset)).fill(COLOURS[thing.prefab][state]);
  }
  const time = world.time + world.partialTick * TICK_LENGTH;
  for (const [flame] of world.query(Light)) {
    const size = 15 + 3 * Math.sin(9 * time + flame.id);
    pen.circle(...centreOf(flame), 2 * size).fill({ color: 0xff8a28, alpha: 0.45 });
    pen.circle(...centreOf(flame), size / 2).fill(0xfff0b0);
  }
}

function describe() {
  const words = {
    playing: `Keep the fire from the houses. Click a tree to fell it: ${world.root.get(Axe).strokes} left.`,
    won: "The fire is out, and the village stands.",
    lost: "The village is burning.",
  };
  return words[outcomeOf(world)];
}

async function main() {
  const app = new Application();
  await app.init({ width: MAP[0].length * TILE, height: MAP.length * TILE });
  const pen = new Graphics();
  app.stage.addChild(drawGround(), pen);
  document.querySelector("#game").append(app.canvas);

  app.canvas.addEventListener("pointerdown", ({ offsetX, offsetY }) => {
    const tile = app.canvas.clientWidth / MAP[0].length;
    world.root.get(Axe).fellAt(Math.floor(offsetX / tile), Math.floor(offsetY / tile));
  });
  document.querySelector("#again").addEventListener("click", () => {
    world = newGame();
  });

  const [fast, status] = [document.querySelector("#fast"), document.querySelector("#status")];
  app.ticker.add(({ elapsedMS }) => {
    world.advance(Math.min(LONGEST_FRAME, elapsedMS / 1000) * (fast.checked ? FAST : 1));
    drawThings(pen);
    const words = describe();
    if (status.textContent !== words) status.textContent = words;
  });
}

main();
