import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { useOne } from "../engine/stack.js";
import { QuagmireHangriness } from "../quagmire/quagmire-hangriness.js";

const USUAL_MENU: readonly string[] = Object.freeze(["cookedmeat", "carrot_cooked", "berries_cooked"]);

/** What the Gnaw wants next, and how it has been served. */
export class Craving extends Component {
  static readonly key: string = "craving";

  /** The prefabs that it may crave. */
  menu = USUAL_MENU;
  current = USUAL_MENU[0] as string;
  matches = 0;
  mismatches = 0;

  /** It craves the first one now. */
  setMenu(menu: readonly string[]): void {
    this.guard("setMenu");
    if (menu[0] === undefined) throw new RangeError("A menu needs at least one prefab.");
    this.menu = Object.freeze([...menu]);
    this.current = menu[0];
  }

  /** Eats the item, and after a match craves another. Returns false, and takes nothing, unless it is hangry. */
  offer(item: Entity): boolean {
    this.guard("offer");
    item.assertPeer(this.entity, "craving.offer");
    const hangriness = this.entity.find(QuagmireHangriness);
    if (!hangriness?.running) return false;
    const matched = item.prefab === this.current;
    if (matched) {
      this.matches++;
      const others = this.menu.filter((prefab) => prefab !== this.current);
      this.current = others[Math.floor(this.entity.random() * others.length)] ?? this.current;
    } else {
      this.mismatches++;
    }
    hangriness.offer(matched);
    useOne(item);
    return true;
  }
}
