import { Camp } from "../../src/coop/camp.js";
import { CampView } from "../../src/coop/camp-view.js";
import { defaultRound } from "../../src/coop/default-round.js";
import { newSecret } from "../../src/coop/protocol.js";
import { intentSchema } from "../../src/coop/requests.js";

/** A camp and its players in one process, on a made-up clock. `delay` gives each message's time on the way, in ticks. */
export class Table {
  players = [];
  #beat = 0;

  constructor({ scenario = defaultRound(), camp = Camp.create(scenario), delay = () => 0 } = {}) {
    Object.assign(this, { camp, delay });
  }

  /** Returns the player's view, with their `link`, `key` and the `refused` sentences that they have had. */
  join(name = "", key = newSecret()) {
    const [up, down] = [this.#line(), this.#line()];
    const view = new CampView((intent) => up.post(() => this.camp.receive(link, intentSchema.parse(intent))));
    const link = {
      send: (...message) => {
        const text = JSON.stringify(message);
        down.post(() => view.receive(...JSON.parse(text)));
      },
    };
    Object.assign(view, { link, key, refused: [], lines: [up, down] });
    view.refusals.add((sentence) => view.refused.push(sentence));
    this.camp.join(link, { key, name });
    this.players.push(view);
    return view;
  }

  run(seconds, eachTick = () => {}) {
    for (let tick = 0; tick < Math.round(seconds * 30); tick++) {
      this.#beat++;
      for (const view of this.players) view.advance(1 / 30);
      this.camp.beat();
      for (const view of this.players) for (const line of view.lines) line.deliver();
      eachTick(tick);
    }
  }

  #line() {
    const waiting = [];
    const deliver = () => {
      while (waiting[0]?.due <= this.#beat) waiting.shift().arrive();
    };
    const post = (arrive) => {
      waiting.push({ due: this.#beat + this.delay(), arrive });
      deliver();
    };
    return { post, deliver };
  }
}
