import { thingsAt } from "../../../base/base.js";
import type { Position } from "../../../base/points.js";
import { displayName } from "../../../catalog/names.js";
import { blankCanvas, fillDisc } from "../../../render/canvas.js";
import { figure } from "../../../report/format.js";
import { lossLegend } from "../../../report/loss-scale.js";
import { basisOf, headlinesOf } from "../../../report/page/headlines.js";
import type { ToDo } from "../../../report/page/to-do.js";
import { DIRECTIONS_NOTE } from "../../../report/place-wording.js";
import { START_HEADING } from "../../../rules/camera.js";
import { TILE } from "../../../rules/measures.js";
import { iconFor } from "../../art/icons.js";
import { drawingOfBase, pinPlacesOf, placesOf, withEdits, withPins } from "../map/base-drawing.js";
import type { Drawing } from "../map/drawing.js";
import { CREAM, FONT, INK, PROPOSED, paintMap } from "../map/paint.js";
import { fitted, panned, type View } from "../map/view.js";

/** 1080 pixels across, as a phone's screen is. */
const [WIDTH, SHARPNESS] = [540, 2];
const MARGIN = 24;
const MAP_HEIGHT = 400;
/** Of a close-up: its scale, its height, and how many one task gets. */
const [CLOSE, CLOSE_HEIGHT, MOST_CLOSE_UPS] = [8, 130, 4];
const [PAPER, WELL, FAINT, EMBER] = ["#2b2133", "#1f1827", "#c3b2c9", "#ffa63d"];
const SERIF = '"Iowan Old Style", "Palatino Linotype", Georgia, serif';

interface Type {
  readonly size: number;
  readonly colour?: string;
  readonly weight?: number;
  readonly family?: string;
}

/** A card that is filled from the top down. */
class Sheet {
  y = 0;

  constructor(readonly context: CanvasRenderingContext2D) {}

  /** Gives the width that it took. */
  write(text: string, x: number, y: number, type: Type, most = WIDTH - MARGIN - x): number {
    this.#set(type);
    this.context.fillText(text, x, y, most);
    return Math.min(most, this.context.measureText(text).width);
  }

  paragraph(text: string, type: Type, left = MARGIN): void {
    this.#set(type);
    const lines: string[] = [];
    for (const word of text.split(/\s+/)) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && this.context.measureText(longer).width <= WIDTH - MARGIN - left)
        lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    for (const line of lines) {
      this.write(line, left, this.y + type.size, type);
      this.y += type.size * 1.35;
    }
  }

  well(x: number, width: number, height: number): void {
    this.context.fillStyle = WELL;
    this.context.beginPath();
    this.context.roundRect(x, this.y, width, height, 10);
    this.context.fill();
  }

  map(x: number, view: View, drawing: Drawing): void {
    this.context.save();
    this.context.translate(x, this.y);
    paintMap(this.context, view, drawing, { sharpness: SHARPNESS });
    this.context.restore();
  }

  #set({ size, colour = CREAM, weight = 400, family = FONT }: Type): void {
    Object.assign(this.context, { font: `${weight} ${size}px ${family}`, fillStyle: colour, textAlign: "left" });
  }
}

function headlines(sheet: Sheet, { tasks, before, after }: ToDo): void {
  const was = before && tasks.length > 0 ? headlinesOf(before) : [];
  const width = (WIDTH - 2 * MARGIN - 16) / 3;
  for (const [index, { value, label }] of headlinesOf(after).entries()) {
    const left = MARGIN + index * (width + 8);
    sheet.well(left, width, 62);
    let old = 0;
    if (was[index]) {
      old = 22 + sheet.write(was[index].value, left + 12, sheet.y + 31, { size: 17, colour: FAINT });
      // Not every font has an arrow.
      sheet.context.fill(new Path2D(`M${left + old - 5} ${sheet.y + 24}h6v-3l6 4-6 4v-3h-6z`));
    }
    const type = { size: 25, weight: 700, colour: old ? PROPOSED : EMBER };
    sheet.write(value, left + 12 + old, sheet.y + 32, type, width - 20 - old);
    sheet.write(label, left + 12, sheet.y + 51, { size: 13, colour: FAINT });
  }
  sheet.y += 76;
}

/** With no task the map shows the risk, and otherwise only the work, which the colours would drown. */
function drawingOf({ base, tasks, after }: ToDo): Drawing {
  const plain = drawingOfBase(base, tasks.length > 0 ? [] : after.chances);
  const marked = withEdits(
    plain,
    base,
    tasks.flatMap((task) => task.edits),
  );
  return tasks.reduce((drawing, task, index) => withPins(drawing, task.edits, index + 1, true), marked);
}

function wholeView({ base, tasks }: ToDo): View {
  const work = placesOf(tasks.flatMap((task) => task.edits)).map((at) => ({ at }));
  const view = { centre: base.centre, heading: START_HEADING, scale: 1, width: WIDTH, height: MAP_HEIGHT };
  return fitted(view, [...thingsAt(base, base.structures), ...work], 2 * TILE);
}

function map(sheet: Sheet, toDo: ToDo): void {
  const drawing = drawingOf(toDo);
  const [{ context }, { tasks, after }] = [sheet, toDo];
  sheet.map(0, wholeView(toDo), drawing);
  sheet.y += MAP_HEIGHT + 18;
  if (tasks.length > 0 || !after.badYear) return;
  let x = MARGIN + sheet.write("Chance of loss", MARGIN, sheet.y + 10, { size: 11, colour: FAINT });
  for (const [step, { colour, label }] of lossLegend(drawing.darkest).entries()) {
    context.fillStyle = colour;
    fillDisc(context, x + 15, sheet.y + 6, 3.5 + step * 0.7);
    x += 25 + sheet.write(label, x + 25, sheet.y + 10, { size: 11, colour: FAINT });
  }
  sheet.y += 26;
}

/** Each place from near enough to count its tiles, in one row. */
function closeUps(sheet: Sheet, places: readonly Position[], drawing: Drawing): void {
  if (places.length === 0) return;
  const width = (WIDTH - 2 * MARGIN - 34 + 8) / places.length - 8;
  sheet.y += 8;
  for (const [index, centre] of places.entries()) {
    const view = { centre, heading: START_HEADING, scale: CLOSE, width, height: CLOSE_HEIGHT };
    sheet.map(MARGIN + 34 + index * (width + 8), panned(view, 0, 12), drawing);
  }
  sheet.y += CLOSE_HEIGHT;
}

function steps(sheet: Sheet, toDo: ToDo): void {
  const plain = { ...drawingOfBase(toDo.base), marks: [] };
  const isFar = wholeView(toDo).scale < 0.75 * CLOSE;
  for (const [index, { title, steps, edits }] of toDo.tasks.entries()) {
    sheet.context.fillStyle = PROPOSED;
    fillDisc(sheet.context, MARGIN + 12, sheet.y + 11, 12);
    sheet.write(`${index + 1}`, MARGIN + (index < 9 ? 8 : 4), sheet.y + 16, { size: 14, weight: 800, colour: INK });
    sheet.paragraph(title, { size: 17, weight: 700 }, MARGIN + 34);
    sheet.paragraph(steps.join(" "), { size: 14, colour: FAINT }, MARGIN + 34);
    const toFind = edits.filter((edit) => !["keepRunning", "fill", "switch"].includes(edit.do));
    const drawing = withPins(withEdits(plain, toDo.base, toFind), toFind, index + 1, true);
    if (isFar) closeUps(sheet, pinPlacesOf(toFind).slice(0, MOST_CLOSE_UPS), drawing);
    sheet.y += 12;
  }
}

function shopping(sheet: Sheet, { cost }: ToDo, pictures: readonly HTMLImageElement[]): void {
  const goods = Object.entries(cost);
  if (goods.length === 0) return;
  const [width, height] = [(WIDTH - 2 * MARGIN - 24) / 2, 42 + Math.ceil(goods.length / 2) * 34];
  sheet.well(MARGIN, WIDTH - 2 * MARGIN, height);
  sheet.write("Shopping list", MARGIN + 14, sheet.y + 26, { size: 17, weight: 700, family: SERIF, colour: EMBER });
  for (const [index, [prefab, count]] of goods.entries()) {
    const [x, y] = [MARGIN + 14 + (index % 2) * width, sheet.y + 37 + Math.floor(index / 2) * 34];
    sheet.context.drawImage(pictures[index] as HTMLImageElement, x, y, 28, 28);
    const taken = 42 + sheet.write(displayName(prefab), x + 36, y + 20, { size: 15 }, width - 96);
    sheet.write(`×${figure(count)}`, x + taken, y + 20, { size: 16, weight: 700 });
  }
  sheet.y += height + 14;
}

/** Gives the height that it took. */
function fill(context: CanvasRenderingContext2D, toDo: ToDo, pictures: readonly HTMLImageElement[]): number {
  const sheet = new Sheet(context);
  context.fillStyle = PAPER;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.scale(SHARPNESS, SHARPNESS);
  sheet.y = 18;
  sheet.paragraph("EMBERWATCH · FIRE PLAN", { size: 11, weight: 700, colour: EMBER });
  sheet.paragraph(toDo.base.name.slice(0, 80), { size: 26, weight: 700, family: SERIF });
  sheet.y += 8;
  headlines(sheet, toDo);
  map(sheet, toDo);
  steps(sheet, toDo);
  shopping(sheet, toDo, pictures);
  sheet.paragraph(`${basisOf(toDo.after)} ${DIRECTIONS_NOTE}`, { size: 11, colour: FAINT });
  return sheet.y + 18;
}

/** The build card as a PNG: the map from the starting camera, the numbered tasks and the shopping list. */
export async function buildCard(toDo: ToDo): Promise<Blob> {
  const pictures = Object.keys(toDo.cost).map((prefab) => Object.assign(new Image(), { src: iconFor(prefab) }));
  await Promise.all(pictures.map((picture) => picture.decode()));
  const height = fill(blankCanvas(1, 1), toDo, pictures);
  const context = blankCanvas(WIDTH * SHARPNESS, Math.ceil(height * SHARPNESS));
  fill(context, toDo, pictures);
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The card is too large to draw.")))),
  );
}
