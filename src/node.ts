/**
 * What needs Node.
 *
 * @packageDocumentation
 */

export { threadPool } from "./analysis/node/thread-pool.js";
