import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Sandbox } from "../sandbox/sandbox.js";
import { Icon, type IconName } from "./icon.js";

export interface Props {
  readonly sandbox: Sandbox;
}

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  /** Whether the label is written out, where there is room. */
  readonly captioned?: boolean;
  readonly shortcut?: string;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export function IconButton({ icon, label, captioned, shortcut, pressed, disabled, onClick }: IconButtonProps) {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      aria-pressed={pressed}
      title={shortcut ? `${label} (${shortcut})` : label}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon name={icon} />
      {captioned && <span>{label}</span>}
    </button>
  );
}

export function Button({ onClick, main, children }: { onClick(): void; main?: boolean; children: ComponentChildren }) {
  return (
    <button type="button" class={main ? "button main" : "button"} onClick={onClick}>
      {children}
    </button>
  );
}

interface OneOfProps<T> {
  readonly label: string;
  readonly options: readonly T[];
  readonly value: T;
  readonly onChange: (value: T) => void;
}

export function OneOf<T extends string | number>({ label, options, value, onChange }: OneOfProps<T>) {
  return (
    <fieldset class="one-of">
      <legend>{label}</legend>
      {options.map((option) => (
        <button type="button" key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
          {option}
        </button>
      ))}
    </fieldset>
  );
}

interface SliderProps {
  readonly label: string;
  readonly range: readonly [min: number, max: number, step: number];
  readonly value: number;
  readonly format: (value: number) => string;
  /** Called when the thumb is let go. */
  readonly onChange: (value: number) => void;
}

export function Slider({ label, range: [min, max, step], value, format, onChange }: SliderProps) {
  const [dragged, setDragged] = useState<number>();
  const shown = dragged ?? value;
  return (
    <label class="slider">
      <span>
        {label} <b aria-hidden="true">{format(shown)}</b>
      </span>
      <input
        type="range"
        {...{ min, max, step }}
        value={shown}
        aria-valuetext={format(shown)}
        style={{ "--share": (shown - min) / (max - min) }}
        onInput={({ currentTarget }) => setDragged(currentTarget.valueAsNumber)}
        onChange={({ currentTarget }) => {
          onChange(currentTarget.valueAsNumber);
          setDragged(undefined);
        }}
      />
    </label>
  );
}

export function Check(props: { checked: boolean; onChange(checked: boolean): void; children: ComponentChildren }) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.children}
    </label>
  );
}

/** A paragraph of small print for each line. */
export function Asides({ lines }: { readonly lines: readonly string[] }) {
  return (
    <>
      {lines.map((line) => (
        <p class="aside" key={line}>
          {line}
        </p>
      ))}
    </>
  );
}
