import type { CampView } from "../../coop/camp-view.js";
import { Camper } from "../../coop/camper.js";
import { css } from "../art/colour.js";
import { PLAYER_COLOURS } from "../art/figures.js";

const cloakOf = (seat: number) => css(PLAYER_COLOURS[seat] ?? PLAYER_COLOURS[0]);

/** Who is in the camp. */
export function Roster({ view }: { view: CampView }) {
  return (
    <ul class="roster" aria-label="Players">
      {view.world.all(Camper).map((camper) => {
        const notes = [
          camper === view.me && "you",
          camper.host && "host",
          camper.away && "away",
          camper.entity.hasTag("playerghost") && "ghost",
        ];
        return (
          <li key={camper.seat} style={{ "--cloak": cloakOf(camper.seat) }} data-away={camper.away || undefined}>
            <bdi>{camper.name}</bdi> <small>{notes.filter(Boolean).join(", ")}</small>
          </li>
        );
      })}
    </ul>
  );
}
