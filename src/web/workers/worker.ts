// The page's one worker script, so that the single file holds the engine and the catalog only once more.
import { serveJobs } from "../../analysis/web-pool.js";
import { serveReading } from "./read-file.js";

if (self.name === "reader") serveReading();
else serveJobs(self);
