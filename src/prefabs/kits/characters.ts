import type { Kit } from "../../engine/definitions.js";
import { Craving } from "../../play/craving.js";
import { Picked } from "../../play/gathering.js";
import { QuagmireHangriness } from "../../quagmire/quagmire-hangriness.js";
import { SporeCloud } from "../../survival/spore-cloud.js";
import { GNAW, PLAYER, PLAYER_PARTS, SPORE_CLOUD } from "../characters.js";

/** The `player` with its needs and overlays, the `sporecloud`, and the `gnaw` with its hangriness. */
export const CHARACTERS: Kit = {
  prefabs: [PLAYER, SPORE_CLOUD, GNAW],
  components: [...PLAYER_PARTS, Picked, SporeCloud, QuagmireHangriness, Craving],
};
