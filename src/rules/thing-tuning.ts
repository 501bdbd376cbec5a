export const THING_TUNING = {
  /** `grace` is how long a spilled item takes no heat. */
  spill: { grace: 5 },
  /** A burnt tree's drops fall after `treeDelay`, around a point `treeOffset` from it. */
  drops: { mostAsh: 40, treeDelay: 10, treeOffset: 1, itemRadius: 0.5 },
  /** Blows that fell a short, a normal and a tall tree. */
  felling: { blows: [5, 10, 15], luneBlows: [8, 12, 16] },
  dying: { lingerTime: 3 },
  pops: { fuse: 4 },
  boat: { pointDistance: 2.5, flameLevel: 4 },
  crystaleyezer: { coldRadius: 35, temperature: -10, douseRadius: 3.5 },
};
