import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folder } from "../../support/folder.js";
import { scene } from "../scene.js";
import { commitAll, reviewJson } from "./setup.js";

const OLD = '# Pot\n\nSee [more](gone.md).\n\n```json\n{"a" 1}\n```\n';
const REWORDED = OLD.replace("See", "Read").replace("1}", "1}\n");

async function since(text: string, config = "") {
  const cwd = folder({ "a.md": OLD, ".github/docmend.yml": `fail_on: warning\n${config}` });
  commitAll(cwd);
  writeFileSync(join(cwd, "a.md"), text);
  const { code, files } = await reviewJson(["--since", "HEAD"], { cwd });
  return { code, severities: files["a.md"].issues.map(({ severity }) => severity) };
}

it.each([
  ["only mentions the faults that the base had", REWORDED, "", 0, ["info", "info"]],
  ["counts them with `scope: file`", REWORDED, "scope: file", 1, ["warning", "warning"]],
  ["counts a new fault beside an old one", OLD.replace(").", ") [b](lost.md)."), "", 1, ["info", "warning"]],
  ["counts a copy of an old fault", `${OLD}\nOr [this](gone.md).\n`, "", 1, ["warning"]],
])("--since %s", async (_, text, config, code, severities) => {
  expect(await since(text, config)).toEqual({ code, severities });
});

it("a pull request is not blamed for a fault that the base had", async () => {
  const { github, review } = await scene({
    files: { "a.md": OLD, ".github/docmend.yml": "fail_on: warning" },
  });
  const pull = github.openPull({ files: { "a.md": OLD.replace("See", "Read") } });
  expect((await review(pull)).code).toBe(0);
  expect(github.threads(pull)).toEqual([]);
});

it("names a habit once in a review of the whole site, which is still clean", async () => {
  const links = ["a", "b", "c"].map((name) => `[a](/api/${name})`).join(" ");
  const cwd = folder({ ".vitepress/config.js": "export default {}", "a.md": links, "b.md": links });
  const { code, report } = await reviewJson(["."], { cwd });
  expect(report.warnings).toEqual([expect.stringContaining("Most links into `/api/` lead nowhere")]);
  expect(code).toBe(0);
});
