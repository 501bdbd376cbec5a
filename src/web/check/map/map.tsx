import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { TURN_KEYS } from "../../../rules/camera.js";
import { IconButton } from "../../ui/parts.js";
import type { MapCanvas } from "./canvas.js";
import type { Drawing } from "./drawing.js";

interface MapProps {
  readonly map: MapCanvas;
  /** Left out while something else, such as a replay, draws. */
  readonly drawing: Drawing | undefined;
  readonly onFit: () => void;
  readonly children: ComponentChildren;
}

function TurnButton({ map, turnKey }: { map: MapCanvas; turnKey: keyof typeof TURN_KEYS }) {
  const letter = turnKey.toUpperCase();
  const label = `Turn the camera (${letter})`;
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      onClick={() => map.turn(TURN_KEYS[turnKey])}
    >
      <svg class="icon turn" viewBox="0 0 24 24" aria-hidden="true">
        <path
          d="M20 17a9.5 9.5 0 1 1 .5-9M21.5 3v5.5H16"
          transform={turnKey === "q" ? "matrix(-1 0 0 1 24 0)" : undefined}
        />
        <text x="12" y="16">
          {letter}
        </text>
      </svg>
    </button>
  );
}

/** The map, with the buttons that move its camera. `children` are laid over it. */
export function MapPane({ map, drawing, onFit, children }: MapProps) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.append(map.element), [map]);
  useEffect(() => drawing && map.show(drawing), [map, drawing]);
  return (
    <section class="map" aria-label="Map">
      <div class="sheet-of-ground" ref={holder} />
      <div class="camera card">
        <TurnButton map={map} turnKey="q" />
        <TurnButton map={map} turnKey="e" />
        <IconButton icon="plus" label="Zoom in" shortcut="+" onClick={() => map.zoom(1.4)} />
        <IconButton icon="minus" label="Zoom out" shortcut="−" onClick={() => map.zoom(1 / 1.4)} />
        <IconButton icon="fit" label="Show the whole base" onClick={onFit} />
      </div>
      {children}
    </section>
  );
}
