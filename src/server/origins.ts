import { isIP } from "node:net";
import { matchMaker } from "@colyseus/core";

/** The public hosts of all the processes that serve as one. */
const ADDRESSES = "emberwatch:addresses";
/** In milliseconds. Redis may have been full at the last announcement, or have come back empty since. */
const ANNOUNCE_PERIOD = 2000;

const isLoopback = (host: string) => /^(localhost|127(\.\d+){3}|::1)$/.test(host);

/** Which pages may make, join and connect to rooms. */
export class Origins {
  readonly #listed: readonly string[];
  readonly #local: boolean;
  #publicHost: string | undefined;
  #announcements: NodeJS.Timeout | undefined;

  constructor(listed: readonly string[], listeningOn: string) {
    this.#listed = listed;
    this.#local = isLoopback(listeningOn);
  }

  /** Lets pages that this process serves reach rooms in the others, until `close`. */
  async announce(publicAddress: string): Promise<void> {
    [this.#publicHost] = publicAddress.split("/");
    const add = () => matchMaker.presence.sadd(ADDRESSES, this.#publicHost);
    this.#announcements = setInterval(add, ANNOUNCE_PERIOD).unref();
    await add();
  }

  close(): void {
    clearInterval(this.#announcements);
  }

  /** Takes a request's Origin and Host headers. One with no Origin is not from a page. */
  async allow(origin: string | undefined, host: string | undefined): Promise<boolean> {
    if (origin === undefined || this.#listed.includes(origin)) return true;
    if (!URL.canParse(origin)) return false;
    const page = new URL(origin);
    // Any site can point a name of its own at loopback, so there a name proves nothing.
    const trusted = !this.#local || isLoopback(page.hostname) || isIP(page.hostname.replace(/^\[|\]$/g, "")) !== 0;
    if ((trusted && page.host === host) || page.host === this.#publicHost) return true;
    return Boolean(await matchMaker.presence.sismember(ADDRESSES, page.host));
  }
}
