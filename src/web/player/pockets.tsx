import { displayName } from "../../catalog/names.js";
import type { Entity } from "../../engine/entity.js";
import { Fueled } from "../../fuel/fueled.js";
import { ThermalStone } from "../../gear/thermal-stone.js";
import { percent } from "../../report/format.js";
import { iconWith } from "../art/icons.js";
import { stateOfStone } from "../model/describe-gear.js";
import { lookOfGear } from "../scene/attire.js";
import { type Choice, choicesNearby, choicesWith, slotsOf, wornInOrder } from "./choices.js";
import type { Controls } from "./controls.js";

/** Its name, and whatever its picture tells besides. */
function captionOf(item: Entity): string {
  const [stone, fueled] = [item.find(ThermalStone), item.find(Fueled)];
  const parts = [displayName(item.prefab), stone && stateOfStone(stone), fueled && percent(fueled.getPercent())];
  return parts.filter(Boolean).join(", ");
}

function Picture({ item }: { item: Entity }) {
  const left = item.find(Fueled)?.getPercent();
  return (
    <>
      <img src={iconWith(item.prefab, lookOfGear(item))} alt="" draggable={false} />
      {left !== undefined && <span class="left" style={{ "--share": left }} />}
    </>
  );
}

function Worn({ controls, player }: { controls: Controls; player: Entity }) {
  const worn = wornInOrder(player);
  if (worn.length === 0) return null;
  return (
    <fieldset class="slots worn card" aria-label="Worn">
      {worn.map((item) => (
        <button
          type="button"
          class="slot"
          key={item.id}
          aria-label={`Take off ${captionOf(item)}`}
          title={`Take off ${captionOf(item)}`}
          onClick={() => controls.attempt({ type: "unequip", thing: item.id })}
        >
          <Picture item={item} />
        </button>
      ))}
    </fieldset>
  );
}

/** What the player carries and wears, under buttons for what can be done here and now. Render it again to bring it up to date. */
export function Pockets({ controls }: { controls: Controls }) {
  const { player, held } = controls;
  if (!player) return null;
  const button = ({ label, action }: Choice, key?: string) => (
    <button
      type="button"
      class="choice"
      aria-keyshortcuts={key}
      key={`${action.type} ${"thing" in action ? action.thing : ""}`}
      onClick={() => controls.attempt(action)}
    >
      {label}
    </button>
  );
  const keyOf = ({ action }: Choice, index: number) => (action.type === "drop" ? "Q" : index === 0 ? "F" : undefined);
  return (
    <div class="pockets">
      <div class="choices">
        {choicesNearby(player, held).map((choice, index) => button(choice, index === 0 ? "E" : undefined))}
        {held !== undefined && choicesWith(player, held).map((choice, index) => button(choice, keyOf(choice, index)))}
      </div>
      <div class="belongings">
        <fieldset class="slots card" aria-label="Inventory">
          {slotsOf(player).map((item, slot) => (
            <button
              type="button"
              class="slot"
              key={slot}
              disabled={!item}
              aria-pressed={slot === held}
              aria-label={`Slot ${slot + 1}: ${item ? captionOf(item) : "empty"}`}
              title={item && captionOf(item)}
              onClick={() => controls.hold(slot)}
            >
              <small>{slot + 1}</small>
              {item && <Picture item={item} />}
            </button>
          ))}
        </fieldset>
        <Worn controls={controls} player={player} />
      </div>
    </div>
  );
}
