import { percent } from "../../../report/format.js";
import { PHASES, SEASONS, type Season, type Weather } from "../../../rules/weather.js";
import { Sky } from "../../../weather/sky.js";
import { css } from "../../art/colour.js";
import { startCalendar, stopCalendar } from "../../sandbox/calendar.js";
import { GUIDE_COLOURS, type Guide } from "../../scene/scene.js";
import { Check, OneOf, type Props, Slider } from "../parts.js";

/** Choosing a season brings its air with it. */
const USUAL_AIR: Readonly<Record<Season, number>> = { autumn: 35, winter: -10, spring: 30, summer: 85 };

const GUIDES: Readonly<Record<Guide, string>> = {
  detector: "Flingomatic range",
  spread: "Spread of fire",
  warmth: "Warmth",
  light: "Light",
  grid: "Tile grid",
};

function HeldWeather({ sandbox }: Props) {
  const { weather, tuning } = sandbox.world;
  const change = (changes: Partial<Weather>) => sandbox.do({ do: "weather", ...changes });
  return (
    <>
      <OneOf
        label="Season"
        options={SEASONS}
        value={weather.season}
        onChange={(season) => change({ season, temperature: USUAL_AIR[season] })}
      />
      <OneOf label="Time of day" options={PHASES} value={weather.phase} onChange={(phase) => change({ phase })} />
      <Slider
        label="Air"
        range={[-30, 110, 1]}
        value={weather.temperature}
        format={(degrees) => `${Math.round(degrees)}°`}
        onChange={(temperature) => change({ temperature })}
      />
      <Slider
        label="Rain"
        range={[0, 1, 0.05]}
        value={weather.rain}
        format={percent}
        onChange={(rain) => change({ rain })}
      />
      <Check checked={weather.wildfires} onChange={(wildfires) => change({ wildfires })}>
        Wildfires near players, on dry summer days above {tuning.wildfire.temperature}°
      </Check>
    </>
  );
}

export function WorldSettings({ sandbox }: Props) {
  const { world } = sandbox;
  const { guides } = sandbox.state;
  const hasCalendar = world.root.has(Sky);
  const show = (guide: Guide, shown: boolean) =>
    sandbox.set({ guides: new Set(shown ? [...guides, guide] : [...guides].filter((other) => other !== guide)) });
  return (
    <>
      <Check checked={hasCalendar} onChange={(on) => (on ? startCalendar(sandbox) : stopCalendar(sandbox))}>
        Calendar: the year goes on, with its rain, lightning, wildfires and hounds
      </Check>
      {hasCalendar ? (
        <OneOf
          label="Begin again on the first day of"
          options={SEASONS}
          value={world.weather.season}
          onChange={(season) => startCalendar(sandbox, season)}
        />
      ) : (
        <HeldWeather sandbox={sandbox} />
      )}
      <section>
        <h3>Show on the ground</h3>
        {(Object.keys(GUIDES) as Guide[]).map((guide) => (
          <Check key={guide} checked={guides.has(guide)} onChange={(shown) => show(guide, shown)}>
            {GUIDES[guide]}
            {guide !== "grid" && <i class="ring" style={{ color: css(GUIDE_COLOURS[guide]) }} />}
          </Check>
        ))}
      </section>
    </>
  );
}
