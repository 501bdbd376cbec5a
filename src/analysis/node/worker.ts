export { doJob as default } from "../jobs.js";
