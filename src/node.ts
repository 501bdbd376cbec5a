/**
 * What needs Node.
 *
 * @packageDocumentation
 */

export { threadPool } from "./analysis/node/thread-pool.js";
export { openSave } from "./saves/node/open-save.js";
