import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { showPlaces } from "../../../src/flows/local/affected.js";
import { ROOT } from "../../support/bundle.js";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { commitAll, read, startModel } from "./setup.js";

const SKILL = read(ROOT, "skills/docmend/SKILL.md");
/** The arguments of each command that the skill and its lines for AGENTS.md give. */
const COMMANDS = [...SKILL.matchAll(/(?:^|`)docmend ((?:affected|review) [^`\n]+)/gm)].map(([, line]) =>
  line.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', "")),
);

const CODE = "export const defaults = {\n  retryLimit: 3,\n  idleTimeout: 30,\n};\n";
const OPTIONS = "# Options\n\n## `retryLimit`\n\n`retryLimit` is 3.\n\n## `idleTimeout`\n\nIn seconds.\n";

/** A change that makes one block false, adds an option and breaks a link, beside so many other pages. */
function changed(others: number) {
  const pages = Array.from({ length: others }, (_, n) => [`docs/${n}.md`, `# Tea ${n}\n\n[Old](fault.md)\n`]);
  const cwd = folder({ "client.js": CODE, "docs/options.md": OPTIONS, ...Object.fromEntries(pages) });
  const git = commitAll(cwd);
  writeFileSync(join(cwd, "client.js"), CODE.replace("3,", "5,\n  retryDelay: 2500,"));
  writeFileSync(join(cwd, "docs/new.md"), "# New\n\nSee [the options](optoins.md).\n");
  return { cwd, git };
}

it("is named after its folder, says when to use it, and is in the package", () => {
  expect(parse(SKILL.split("---\n")[1])).toEqual({
    name: "docmend",
    description: expect.stringMatching(/^.{50,1024}$/),
  });
  expect(JSON.parse(read(ROOT, "package.json")).files).toContain("skills");
});

it("gives commands that call no model, even with a key, and print no more in a larger repository", async () => {
  const { model, env } = await startModel();
  const runAll = ({ cwd }) => Promise.all(COMMANDS.map((args) => runCli(args, { cwd, env })));
  const [small, large] = [await runAll(changed(30)), await runAll(changed(600))];
  const places = { code: 0, stdout: expect.stringContaining("docs/options.md:5-5 stale") };
  const findings = { code: 1, stdout: expect.stringContaining("docs/new.md:3 warning") };
  expect(small).toMatchObject([places, findings, places, findings]);
  expect(large).toEqual(small);
  expect(small[0].stdout).toContain("\n  ## `retryLimit` › `retryLimit` is 3.\n");
  expect(small[1].stdout).not.toContain("OPENROUTER_API_KEY");
  expect(model.requests).toEqual([]);
});

it("shows a page's places together and in order, with the page of the best place first", () => {
  const place = (kind: string, path: string, line: number) => ({
    kind,
    path,
    start_line: line,
    end_line: line,
    why: "",
  });
  const places = [
    place("stale", "b", 9),
    place("stale", "a", 1),
    place("stale", "b", 2),
    place("missing", "c", 4),
  ];
  expect(showPlaces(places).match(/^\w:\d/gm)).toEqual(["b:2", "b:9", "c:4", "a:1"]);
});

it("lists with --staged the places of the staged code, at the lines of the staged pages", async () => {
  const { cwd, git } = changed(30);
  const affected = async () =>
    JSON.parse((await runCli(["affected", "--staged", "--format", "json"], { cwd })).stdout).places;
  expect(await affected()).toEqual([]);
  git("add", "client.js");
  writeFileSync(join(cwd, "client.js"), CODE);
  writeFileSync(join(cwd, "docs/options.md"), `Unstaged.\n\n${OPTIONS}`);
  expect(await affected()).toContainEqual(
    expect.objectContaining({ kind: "stale", path: "docs/options.md", start_line: 5 }),
  );
});

it("takes --title for the subject that a change lacks before its commit", async () => {
  const cwd = folder({ "a.js": "run();\n", "guide.md": "# Guide\n\n## Proxies\n\nSet a proxy here.\n" });
  commitAll(cwd);
  writeFileSync(join(cwd, "a.js"), "run();\nexport const viaSocks = true;\n");
  const affected = async (...args: string[]) =>
    (await runCli(["affected", "--since", "HEAD", ...args], { cwd })).stdout;
  expect(await affected()).not.toContain("guide.md");
  expect(await affected("--title", "Add SOCKS proxies")).toMatch(/^guide\.md:\S+ missing/);
});

it.each([[[]], [["--staged", "--since", "main"]]])(
  "refuses affected %j, and names the choice",
  async (args) => {
    expect(await runCli(["affected", ...args], changed(0))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/--since.*--staged|--staged.*--since/),
    });
  },
);
