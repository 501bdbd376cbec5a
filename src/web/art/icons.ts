import { hearthDesignOf } from "../../catalog/hearths.js";
import { blankCanvas } from "../../render/canvas.js";
import { bake, measure } from "./bake.js";
import { flame } from "./effects.js";
import { ART_UNITS, type Art } from "./pen.js";
import { costumeFor } from "./wardrobe.js";

const SIZE = 96;
const icons = new Map<Art, string>();

/** Hearths are shown alight, which is how people know them. */
function portrait(prefab: string, art: Art): Art {
  const hearth = hearthDesignOf(prefab);
  if (!hearth) return art;
  return (pen) => {
    art(pen);
    pen.at(0, hearth.kind === "portable" ? -6.5 : -1, 0.62, 0, () => flame(hearth.flame === "coldfirefire", 0.2)(pen));
  };
}

/** A square picture of a prefab, 96 pixels wide, as a data URL. It is drawn once and kept. */
export const iconFor = (prefab: string): string => iconWith(prefab, undefined);

/** The same, with the art of a thing whose look changes. */
export function iconWith(prefab: string, look: Art | undefined): string {
  const art = look ?? costumeFor(prefab).art;
  let icon = icons.get(art);
  if (icon === undefined) {
    const sitting = { art: portrait(prefab, art), season: "autumn", condition: "whole" } as const;
    const outline = measure(sitting);
    const picture = bake(sitting, outline, (SIZE * ART_UNITS) / Math.max(outline.width, outline.height));
    const context = blankCanvas(SIZE, SIZE);
    context.drawImage(picture, (SIZE - picture.width) >> 1, (SIZE - picture.height) >> 1);
    icon = context.canvas.toDataURL();
    icons.set(art, icon);
  }
  return icon;
}
