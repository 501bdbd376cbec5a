import { percent } from "./format.js";

/** From safe to lost. Lightness falls all the way, so the order shows without colour vision too. */
export const LOSS_COLOURS = ["#fff2b3", "#fdd070", "#fb9f45", "#f2702e", "#dc3c28", "#ad1238"] as const;

/** Which of `LOSS_COLOURS` a chance above 0 gets, on a map whose scale ends at `darkest`. */
export const lossStep = (chance: number, darkest: number): number =>
  Math.min(LOSS_COLOURS.length - 1, Math.floor((chance / darkest) * LOSS_COLOURS.length));

export const lossLegend = (darkest: number): { colour: string; label: string }[] =>
  LOSS_COLOURS.map((colour, step) => {
    const open = step === LOSS_COLOURS.length - 1 && darkest < 1;
    return { colour, label: open ? "more" : `to ${percent((darkest * (step + 1)) / LOSS_COLOURS.length)}` };
  });
