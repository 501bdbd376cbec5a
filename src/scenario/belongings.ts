/** An item that a player starts with, in full. */
export interface StartingItem {
  readonly prefab: string;
  readonly id?: string;
  /** An amount, not a share of the maximum. */
  readonly fuel?: number;
}

/** An entry of `wears` or `carries`: a prefab's name will do. */
export type Belonging = string | StartingItem;

/** The keys of a placement that only a player has. */
export interface Outfit {
  /** At most one item for each of head, body and hands. */
  readonly wears?: readonly Belonging[];
  readonly carries?: readonly Belonging[];
  /** Its insulation. Wilson's three are 15, 45 and 135. */
  readonly beard?: number;
  readonly getsWet?: boolean;
  /** From 0 to 100. It needs `getsWet`. */
  readonly wetness?: number;
  readonly usesShade?: boolean;
}

export const spelledOut = <Item extends object>(belonging: string | Item): Item | StartingItem =>
  typeof belonging === "string" ? { prefab: belonging } : belonging;

export const belongingsOf = ({ wears = [], carries = [] }: Outfit): StartingItem[] =>
  [...wears, ...carries].map(spelledOut);
