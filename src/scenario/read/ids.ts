import { didYouMean } from "../../engine/nearest-name.js";
import { type Faults, type Path, show } from "./faults.js";

/** Without letter case, width, or the way in which accents are stored. */
const loosely = (id: string) => id.normalize("NFKC").toLowerCase();

/** The ids that a scenario gives, for looking up its targets and readings. */
export class Ids {
  readonly #faults: Faults;
  readonly #given = new Set<string>();
  readonly #byLooseSpelling = new Map<string, string[]>();

  constructor(faults: Faults) {
    this.#faults = faults;
  }

  give(id: string, path: Path): void {
    const objection = this.#objectionTo(id);
    if (objection) this.#faults.add(path, `The id ${show(id)} ${objection}.`);
    this.#given.add(id);
    const alike = this.#byLooseSpelling.get(loosely(id));
    if (alike) alike.push(id);
    else this.#byLooseSpelling.set(loosely(id), [id]);
  }

  /** The id that `typed` means, in its own spelling; otherwise adds a fault. */
  find(typed: string, path: Path, alsoValid: readonly string[] = []): string | undefined {
    if (this.#given.has(typed)) return typed;
    const [id, other] = this.#byLooseSpelling.get(loosely(typed)) ?? [];
    if (id === undefined) {
      const advice = didYouMean(typed, [...this.#given, ...alsoValid]);
      return this.#faults.add(path, `Nothing has the id ${show(typed)}.${advice}`);
    }
    if (other === undefined || other === id) return id;
    return this.#faults.add(path, `${show(typed)} could be the id ${show(id)} or ${show(other)}.`);
  }

  #objectionTo(id: string): string | undefined {
    if (this.#given.has(id)) return "is given twice";
    if (id.toLowerCase() === "world") return "is kept for the world's own readings";
    if (id.includes(".")) return "cannot hold a dot, which parts an id from its reading";
    if (id.startsWith("#")) return "cannot start with #, which marks an entity's number";
    return /\p{Cc}/u.test(id) ? "cannot hold a control character" : undefined;
  }
}
