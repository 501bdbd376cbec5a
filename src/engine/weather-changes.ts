import { PHASES, SEASONS, type Weather } from "../rules/weather.js";
import { finite, oneOf, share } from "./checks.js";

export type WeatherChanges = { readonly [K in keyof Weather]?: Weather[K] | undefined };

export function changedWeather(weather: Weather, changes: WeatherChanges = {}): Weather {
  for (const key of Object.keys(changes)) oneOf("A part of the weather", key, Object.keys(weather));
  return Object.freeze({
    season: oneOf("The season", changes.season ?? weather.season, SEASONS),
    phase: oneOf("The phase", changes.phase ?? weather.phase, PHASES),
    temperature: finite("The air temperature", changes.temperature ?? weather.temperature) + 0,
    rain: share("The rain", changes.rain ?? weather.rain) + 0,
    wildfires: oneOf("wildfires", changes.wildfires ?? weather.wildfires, [true, false]),
  });
}
