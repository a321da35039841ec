// An ESLint rule that refuses circles of imports. Unlike the published ones, it counts imports of types too,
// since a reader has to follow those as well.
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import ts from "typescript";

/** The project's own files that the text imports, and where it names each. */
const importsIn = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName.replace(/\.js$/, ".ts")), pos }))
    .filter(({ target }) => existsSync(target));

/** An editor keeps ESLint running, so a file is read again once it has changed. */
const known = new Map();
function targetsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    known.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, "utf8")) });
  }
  return known.get(file).imports.map(({ target }) => target);
}

export default {
  meta: { type: "problem", messages: { circle: "A circle of imports: {{way}}." } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      // Each file that can be reached, with the shortest way to it. The loop also visits what it adds.
      const ways = new Map(
        importsIn(filename, sourceCode.text).map(({ target, pos }) => [target, { pos, files: [target] }]),
      );
      for (const [file, { pos, files }] of ways) {
        if (file === filename) {
          const way = [filename, ...files].map((one) => basename(one)).join(" > ");
          return context.report({ loc: sourceCode.getLocFromIndex(pos), messageId: "circle", data: { way } });
        }
        for (const next of targetsOf(file)) {
          if (!ways.has(next)) ways.set(next, { pos, files: [...files, next] });
        }
      }
    },
  }),
};
