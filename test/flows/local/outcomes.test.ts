import { describe, expect, it } from "vitest";
import { fault, type Script } from "../../servers/openrouter.js";
import { runCli } from "../../support/cli.js";
import { folder } from "../../support/folder.js";
import { PAGE, PORT_PAGE, portScript, read, reviewJson, startModel } from "./setup.js";

const CONFIG = ".github/docmend.yml";
const pages = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.md`, PORT_PAGE]));

describe("exit 0", () => {
  it("when a reviewer fails and a patch is refused, both of which are named", async () => {
    const script: Script = (request) => {
      if (request.model.includes("sonnet")) return fault("refusal");
      if (request.name === "review") return portScript(request);
      return { patches: [{ block_id: "B002", content: "One.\n\nTwo." }], changelog: [], dismissed: [] };
    };
    const { env } = await startModel({ script });
    const cwd = folder({ "a.md": PORT_PAGE });
    const { code, files, stderr } = await reviewJson(["--write"], { cwd, env });
    expect(files["a.md"]).toMatchObject({
      status: "partial",
      missing_metrics: ["aktualnosc"],
      refused_patches: [{ block_id: "B002" }],
    });
    expect(stderr).toMatch(/a\.md was reviewed in part.*\n {2}- Currency failed.*\n {2}- The patch for B002/);
    expect(code).toBe(0);
    expect(read(cwd, "a.md")).toEqual(PORT_PAGE);
  });

  it("for a symbolic link, findings below fail_on, and findings that were fixed", async () => {
    const files = { "a.md": PAGE, "link.md": { symlink: "a.md" } };
    const cwd = folder({ ...files, [CONFIG]: "fail_on: critical", "strict.yml": "fail_on: warning" });
    expect((await runCli(["review"], { cwd })).code).toBe(0);
    expect((await runCli(["review", "--config", "strict.yml", "--write"], { cwd })).code).toBe(0);
  });

  it("for --help and --version", async () => {
    expect(await runCli(["--help"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Exit codes"),
    });
    expect(await runCli(["--version"])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^\d+\.\d+\./),
    });
  });
});

it.each([
  ["fail_on: critical", "Failed: fail_on is critical, and 1 open finding reaches it.\n"],
  ["min_score: 73", "Failed: min_score is 73, and a.md scores 72.\n"],
])("exit 1 on %s", async (config, message) => {
  const { env } = await startModel();
  const run = await runCli(["review"], { cwd: folder({ "a.md": PORT_PAGE, [CONFIG]: config }), env });
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});

describe("exit 2", () => {
  it("when max_cost leaves pages out, which are listed, even with fail_on hit", async () => {
    const { model, env } = await startModel();
    const pricey = `# Long\n\n${"Some words. ".repeat(6000)}\n`;
    const cwd = folder({ "a.md": PORT_PAGE, "b.md": pricey, [CONFIG]: "max_cost: 0.15\nfail_on: critical" });
    const { code, files, stderr } = await reviewJson([], { cwd, env });
    expect(files["a.md"].status).toBe("reviewed");
    expect(files["b.md"]).toMatchObject({ status: "skipped", unreviewed_blocks: ["B001", "B002"] });
    expect(stderr).toMatch(/^b\.md was skipped\. .*\$0\.15 budget\. Raise max_cost/m);
    expect(code).toBe(2);
    expect(model.requests).toHaveLength(3);
  });

  it("when the resolver fails, showing what the reviewers found and never the key", async () => {
    const { model, env } = await startModel({
      script: (request) => (request.name === "review" ? portScript(request) : fault("echo-key")),
    });
    const { code, stdout, stderr } = await runCli(["review"], { cwd: folder({ "a.md": PORT_PAGE }), env });
    expect(stdout).toContain(
      "The server listens on 8080.\n  Say 8080.\n  Unchecked, as the resolver failed.",
    );
    expect(stdout).toMatch(/^a\.md failed\. The resolver failed: .*Bearer \*\*\*/m);
    expect(stdout + stderr).not.toContain(model.key);
    expect(code).toBe(2);
  });

  it("at once on a bad key, which is explained once and never printed", async () => {
    const { model, env } = await startModel();
    const cwd = folder({ ...pages(4), [CONFIG]: "concurrency: 1" });
    const { code, stdout, stderr } = await runCli(["review"], {
      cwd,
      env: { ...env, OPENROUTER_API_KEY: "sk-wrong" },
    });
    expect(stdout.match(/Check the api-key input or OPENROUTER_API_KEY/g)).toHaveLength(1);
    expect(stdout).toContain("The same for 1.md, 2.md, 3.md\n\n0 pages reviewed · 4 failed\n");
    expect(stdout + stderr).not.toContain("sk-wrong");
    expect(code).toBe(2);
    expect(model.requests).toHaveLength(1);
  });

  it("when the only reviewer's model is retired, naming the setting and a replacement", async () => {
    const { env } = await startModel();
    const config = `metrics:
      - { id: technical_correctness, model: anthropic/claude-opus-4 }
      - { id: currency, enabled: false }`;
    const { code, stdout } = await runCli(["review"], {
      cwd: folder({ ...pages(1), [CONFIG]: config }),
      env,
    });
    expect(stdout).toMatch(
      /Every reviewer failed: .*retired.*weryfikacja_techniczna to "~anthropic\/claude-opus-latest"/,
    );
    expect(code).toBe(2);
  });

  it.each<[string[], Parameters<typeof folder>[0], string]>([
    [["reveiw"], {}, "Did you mean review?"],
    [["review", "--write", "--interactive"], {}, "cannot be used with"],
    [["review", "gone.md"], {}, "gone.md does not exist"],
    [["review", "*.mdx"], {}, "*.mdx matches no file"],
    [["review", ""], {}, "A path is empty"],
    [["review", "--config", CONFIG], {}, `${CONFIG} can't be read`],
    [["review"], { [CONFIG]: "max_cots: 1" }, 'unknown key "max_cots"; did you mean "max_cost"?'],
    [["review"], { [CONFIG]: Buffer.from("audience: é", "latin1") }, "not valid UTF-8"],
    [["review"], { [CONFIG]: { symlink: "gone.yml" } }, `${CONFIG} can't be read`],
    [["review"], { [CONFIG]: "style_guide: gone.md" }, 'style_guide is "gone.md"'],
    [["review"], { [CONFIG]: "resolver: { prompt_template: r.txt }" }, "neither in the repository nor"],
    [["review"], { [CONFIG]: "resolver: { prompt_template: r.txt }", "r.txt": "\n" }, "which is empty"],
  ])("before any call, on bad input (%#): %j", async (args, files, cause) => {
    const { model, env } = await startModel();
    const { code, stdout, stderr } = await runCli(args, { cwd: folder({ ...pages(1), ...files }), env });
    expect(stderr).toMatch(/^docmend: /);
    expect(stderr).toContain(cause);
    expect(code).toBe(2);
    expect(stdout).toBe("");
    expect(model.requests).toEqual([]);
  });
});
