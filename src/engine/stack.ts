import { whole } from "./checks.js";
import { Component } from "./component.js";
import type { Entity } from "./entity.js";

/** Makes one entity stand for several items. An entity without it is one. */
export class Stack extends Component {
  static readonly key: string = "emberwatch:stack";

  #count = 1;

  get count(): number {
    return this.#count;
  }
  set count(value: number) {
    this.#count = whole("stack.count", value, 1);
  }
}

export const countOf = (item: Entity): number => item.find(Stack)?.count ?? 1;

export function setCount(item: Entity, count: number): void {
  if (item.isValid && count !== countOf(item)) item.add(Stack).count = count;
}

/** Takes one item off a stack, or removes the last. */
export function useOne(item: Entity): void {
  if (countOf(item) > 1) item.get(Stack).count--;
  else item.remove();
}
