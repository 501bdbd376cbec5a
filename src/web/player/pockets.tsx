import { displayName } from "../../catalog/names.js";
import { iconFor } from "../art/icons.js";
import { type Choice, choicesNearby, choicesWith, slotsOf } from "./choices.js";
import type { Controls } from "./controls.js";

/** The player's inventory, under buttons for what can be done here and now. Render it again to bring it up to date. */
export function Pockets({ controls }: { controls: Controls }) {
  const { player, held } = controls;
  if (!player) return null;
  const button = ({ label, action }: Choice, key?: string) => (
    <button
      type="button"
      class="choice"
      aria-keyshortcuts={key}
      key={action.type}
      onClick={() => controls.attempt(action)}
    >
      {label}
    </button>
  );
  return (
    <div class="pockets">
      <div class="choices">
        {choicesNearby(player, held).map((choice, index) => button(choice, index === 0 ? "E" : undefined))}
        {held !== undefined &&
          choicesWith(player, held).map((choice) => button(choice, choice.action.type === "drop" ? "Q" : "F"))}
      </div>
      <fieldset class="slots card" aria-label="Inventory">
        {slotsOf(player).map((item, slot) => (
          <button
            type="button"
            class="slot"
            key={slot}
            disabled={!item}
            aria-pressed={slot === held}
            aria-label={`Slot ${slot + 1}: ${item ? displayName(item.prefab) : "empty"}`}
            title={item && displayName(item.prefab)}
            onClick={() => controls.hold(slot)}
          >
            <small>{slot + 1}</small>
            {item && <img src={iconFor(item.prefab)} alt="" draggable={false} />}
          </button>
        ))}
      </fieldset>
    </div>
  );
}
