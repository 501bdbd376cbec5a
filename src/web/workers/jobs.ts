import { serveJobs } from "../../analysis/web-pool.js";

serveJobs(self);
