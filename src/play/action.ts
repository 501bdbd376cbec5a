/** What a player can ask to do. `thing` is an entity's number and `slot` a place in the player's inventory. */
export type Action =
  /** Keeps walking that way; `[0, 0]` stops. */
  | { type: "walk"; direction: [x: number, z: number] }
  | { type: "walkTo"; to: [x: number, z: number] }
  /** Picks up an item, gathers from a plant, or takes a stone out of an ice box. */
  | { type: "pickUp"; thing: number }
  | { type: "drop"; slot: number }
  | { type: "eat"; slot: number }
  | { type: "equip"; slot: number }
  | { type: "unequip"; thing: number }
  /** Mends `thing` with the kit in `slot`. For this and for `addFuel`, the player may be holding `thing`. */
  | { type: "sew"; thing: number; slot: number }
  /** Puts a thermal stone into an ice box. */
  | { type: "store"; thing: number; slot: number }
  | { type: "addFuel"; thing: number; slot: number }
  | { type: "cook"; thing: number; slot: number }
  | { type: "offer"; thing: number; slot: number }
  | { type: "deploy"; slot: number; to: [x: number, z: number] }
  | { type: "pack"; thing: number }
  | { type: "switch"; thing: number };
