import type { ScreenPoint } from "./camera.js";

const STYLE = `position:absolute;left:0;top:0;max-width:12em;padding:1px 8px;border-radius:9px;overflow:hidden;
  white-space:nowrap;text-overflow:ellipsis;font-size:12px;font-weight:700;line-height:17px;color:#f8ecd0;
  background:rgb(36 26 50 / 0.78);pointer-events:none`;

export interface Label extends ScreenPoint {
  readonly text: string;
}

/** Names over things' heads. They are elements, so they stay sharp, stay text and can be read aloud. */
export class Labels {
  readonly #parent: HTMLElement;
  readonly #elements: HTMLElement[] = [];

  constructor(parent: HTMLElement) {
    this.#parent = parent;
  }

  show(labels: readonly Label[]): void {
    for (const spare of this.#elements.splice(labels.length)) spare.remove();
    labels.forEach(({ text, x, y }, index) => {
      const element = this.#elements[index] ?? this.#add();
      if (element.textContent !== text) element.textContent = text;
      element.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) translate(-50%, -100%)`;
    });
  }

  #add(): HTMLElement {
    const element = this.#parent.appendChild(document.createElement("span"));
    element.style.cssText = STYLE;
    this.#elements.push(element);
    return element;
  }
}
