import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

/** A folder inside the package, where `import "emberwatch"` finds the built package as a user's program would. */
export function programFolder(name) {
  const folder = fileURLToPath(new URL(`../../.scratch/${name}`, import.meta.url));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Writes TypeScript files, by name, into a folder and compiles them there strictly. Returns the compiler's complaints. */
export function compile(folder, sources, extraOptions = {}) {
  const files = Object.entries(sources).map(([name, source]) => {
    writeFileSync(join(folder, `${name}.ts`), source);
    return join(folder, `${name}.ts`);
  });
  const options = {
    strict: true,
    noImplicitOverride: true,
    skipLibCheck: true,
    types: ["node"],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    ...extraOptions,
  };
  const program = ts.createProgram(files, options);
  program.emit();
  const host = { getCurrentDirectory: () => folder, getCanonicalFileName: (name) => name, getNewLine: () => "" };
  return ts.getPreEmitDiagnostics(program).map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
