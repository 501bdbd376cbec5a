// Compares the public API with the reports in api/. With --write, it writes them instead.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const ENTRIES = {
  emberwatch: "index",
  "emberwatch-core": "core",
  "emberwatch-render": "render/index",
  "emberwatch-node": "node",
};
const root = fileURLToPath(new URL("..", import.meta.url));
const write = process.argv.includes("--write");
const off = { logLevel: "none" };

mkdirSync(join(root, "api"), { recursive: true });
for (const [reportFileName, entry] of Object.entries(ENTRIES)) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(root, "package.json"),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: join(root, `dist/${entry}.d.ts`),
      newlineKind: "lf",
      compiler: { tsconfigFilePath: join(root, "tsconfig.build.json") },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder: join(root, "api"),
        reportTempFolder: join(root, "node_modules/.cache/api"),
        // A base class that is not exported still gives its members to one that is.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        extractorMessageReporting: { default: off },
        tsdocMessageReporting: { default: off },
      },
    },
  });
  const quiet = (message) => {
    if (/^console-(preamble|compiler-version-notice)/.test(message.messageId)) message.logLevel = "none";
  };
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: write,
    printApiReportDiff: !write,
    messageCallback: quiet,
  });
  if (apiReportChanged && !write)
    console.error(`The API differs from api/${reportFileName}.api.md. If that is meant, run \`npm run api\`.`);
  if (!succeeded) process.exitCode = 1;
}
