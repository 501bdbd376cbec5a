import { displayName } from "../../catalog/names.js";
import type { Entity } from "../../engine/entity.js";
import { clamp } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { Craving } from "../../play/craving.js";
import { QuagmireHangriness } from "../../quagmire/quagmire-hangriness.js";
import { clockTime } from "../../report/format.js";
import { Health } from "../../survival/health.js";
import { Hunger } from "../../survival/hunger.js";
import { Temperature } from "../../survival/temperature.js";
import { Wetness } from "../../survival/wetness.js";
import { iconFor } from "../art/icons.js";
import { Icon, type IconName } from "../ui/icon.js";

interface DialProps {
  readonly name: string;
  readonly icon: IconName;
  readonly value: number;
  readonly range: readonly [number, number];
  readonly unit?: string;
  /** What is wrong, in a word. */
  readonly alarm: string | false;
}

function Dial({ name, icon, value, range: [min, max], unit = "", alarm }: DialProps) {
  const text = `${value}${unit}`;
  return (
    <div class={`dial dial-${icon}`} data-alarm={alarm || undefined} title={name}>
      <meter
        class="unseen"
        aria-label={name}
        min={min}
        max={max}
        value={value}
        aria-valuetext={`${text} ${alarm || ""}`}
      />
      <span class="dial-face" style={{ "--share": clamp((value - min) / (max - min), 0, 1) }}>
        <Icon name={icon} />
      </span>
      <b aria-hidden="true">{text}</b>
      {alarm && <small>{alarm}</small>}
    </div>
  );
}

function Body({ player }: { player: Entity }) {
  const [health, hunger, warmth] = [player.find(Health), player.find(Hunger), player.find(Temperature)];
  if (!health || !hunger || !warmth) return null;
  const wetness = player.find(Wetness);
  const { max, soakedPoint } = player.world.tuning.wetness;
  return (
    <div class="dials">
      <Dial
        name="Health"
        icon="heart"
        value={Math.ceil(health.current)}
        range={[0, health.max]}
        alarm={health.dead ? "ghost" : health.takingFireDamage && "burning"}
      />
      <Dial
        name="Hunger"
        icon="food"
        value={Math.ceil(hunger.current)}
        range={[0, hunger.max]}
        alarm={hunger.starving && "starving"}
      />
      <Dial
        name="Temperature"
        icon="thermometer"
        value={Math.round(warmth.current)}
        unit="°"
        range={player.world.tuning.temperature.limits}
        alarm={warmth.freezing ? "freezing" : warmth.overheating && "too hot"}
      />
      {wetness && (
        <Dial
          name="Wetness"
          icon="drop"
          value={Math.round(wetness.current)}
          range={[0, max]}
          alarm={wetness.current > soakedPoint && "wet"}
        />
      )}
    </div>
  );
}

const MOODS = ["hungry", "starving", "ravenous"];

function Appetite({ gnaw }: { gnaw: QuagmireHangriness }) {
  const craved = gnaw.entity.find(Craving)?.current;
  const left = gnaw.levelStart + gnaw.getTimeRemaining();
  return (
    <div class="appetite card" data-level={gnaw.getLevel()}>
      {craved && <img src={iconFor(craved)} alt="" />}
      <div>
        <b>
          The Gnaw is {MOODS[gnaw.getLevel() - 1]} <time>{clockTime(Math.ceil(left))}</time>
        </b>
        <meter aria-label="Hangriness: the Gnaw's patience" value={gnaw.getPercent()} />
        {craved && <small>It craves {displayName(craved)}</small>}
      </div>
    </div>
  );
}

/** The player's health, hunger, temperature and wetness, and the Gnaw's hangriness. Render it again to bring it up to date. */
export function Meters({ world, player }: { world: Simulation; player: Entity | undefined }) {
  const gnaw = world.all(QuagmireHangriness).find(({ running }) => running);
  return (
    <div class="meters">
      {player && <Body player={player} />}
      {gnaw && <Appetite gnaw={gnaw} />}
    </div>
  );
}
