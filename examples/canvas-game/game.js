// A whole game: Emberwatch supplies the fire, the cold, the overlays and the sound, and this file the rest.
import { Burnable, FireFX, Fueled, Health, Temperature, Walker, World } from "emberwatch";
import { OverlayView, Speaker } from "emberwatch/render";

const PIXELS_PER_UNIT = 22;
const canvas = document.querySelector("canvas");
const context = canvas.getContext("2d");
const overlays = new OverlayView(document.querySelector("#game"));
const speaker = new Speaker();

const world = new World({ seed: Date.now(), weather: { season: "winter", phase: "night", temperature: -20, rain: 1 } });
const fire = world.spawn("campfire");
const player = world.spawn("player", { x: -5, z: 0 });
player.get(Temperature).current = -2;
let carrying = false;
let survived = 0;

const dropLog = () => world.spawn("log", { x: world.root.randomIn([-19, 19]), z: world.root.randomIn([-12, 12]) });
world.spawn("log", { x: 7, z: 0 });
world.every(14, dropLog);

world.onTick(() => {
  if (player.hasTag("playerghost")) return;
  survived = world.time;
  const [log] = world.near(player, 1, (thing) => thing.prefab === "log");
  if (log && !carrying) {
    log.remove();
    speaker.play("pickUp");
    carrying = true;
  }
  if (carrying && fire.find(Fueled)?.accepting && world.near(player, 3.5).includes(fire)) {
    fire.get(Fueled).takeFuelItem(world.spawn("log"));
    carrying = false;
  }
});

canvas.addEventListener("pointerdown", ({ offsetX, offsetY }) => {
  const scale = canvas.width / canvas.clientWidth / PIXELS_PER_UNIT;
  const to = { x: (offsetX - canvas.clientWidth / 2) * scale, z: (offsetY - canvas.clientHeight / 2) * scale };
  player.get(Walker).walkTo(to);
});

function disc({ x, z }, radius, fill) {
  context.fillStyle = fill;
  context.beginPath();
  context.arc(x, z, radius, 0, 2 * Math.PI);
  context.fill();
}

function drawLog({ x, z }) {
  context.fillStyle = "#b9824f";
  context.fillRect(x - 0.6, z - 0.2, 1.2, 0.4);
}

function draw() {
  context.setTransform(PIXELS_PER_UNIT, 0, 0, PIXELS_PER_UNIT, canvas.width / 2, canvas.height / 2);
  disc({ x: 0, z: 0 }, 99, "#1c2548");
  for (const { entity, currentRadius } of world.all(FireFX)) {
    for (const reach of [2, 1.5, 1]) disc(entity, currentRadius * reach, "rgb(255 160 70 / 0.16)");
    disc(entity, 0.3 + currentRadius / 7 + Math.sin(world.time * 14) / 20, "#ff8a28");
    disc(entity, 0.1 + currentRadius / 12, "#fff0b0");
  }
  for (const thing of world.entities()) if (thing.prefab === "log") drawLog(thing);
  disc(player, 0.55, player.hasTag("playerghost") ? "#e8f1ff" : "#d9483b");
  if (carrying) drawLog({ x: player.x, z: player.z - 0.8 });
}

function describe() {
  if (player.hasTag("playerghost")) return `You lasted ${Math.floor(survived)} s. Reload to try again.`;
  const [health, warmth] = [player.get(Health).current, player.get(Temperature).current].map(Math.round);
  const fuel = fire.find(Burnable)?.burning ? `${Math.round(fire.get(Fueled).getPercent() * 100)}%` : "out";
  const task = carrying ? "Take it to the fire, but not too close." : "Click to walk. Fetch a log.";
  return `Health ${health} · Warmth ${warmth}° · Fire ${fuel} · ${task}`;
}

let before = performance.now();
function frame() {
  const now = performance.now();
  world.advance(Math.min(0.25, (now - before) / 1000));
  before = now;
  draw();
  document.querySelector("#status").textContent = describe();
  overlays.draw(player);
  speaker.update(world, { x: player.x, z: player.z, player });
  requestAnimationFrame(frame);
}
frame();
