import { expect, it } from "vitest";
import { page, scene } from "../scene.js";

const KEYLESS = { "api-key": "", "base-url": "" };

it("tells a pull request of each route that its move, slug and heading break, with the fix", async () => {
  const links = (...targets: string[]) =>
    page("# Start", ...targets.map((target) => `See [this](${target}).`));
  const teapot = page("# Teapot", "Warm it first, and keep the lid on.");
  const kettle = (slug: string) => page(`---\nslug: ${slug}\n---`, "Descale it.");
  const cups = (title: string) => page("# Cups", `## ${title}`, "Rinse them.");
  const { github, review, command, summary } = await scene({
    files: {
      "docusaurus.config.js": 'export default { baseUrl: "/tea/" };\n',
      "docs/start.md": links("/docs/teapot", "/docs/kettle", "./cups#washing"),
      "docs/teapot.md": teapot,
      "docs/boiler.md": kettle("/kettle"),
      "docs/cups.md": cups("Washing"),
    },
  });
  const pull = github.openPull({
    files: {
      "docs/teapot.md": null,
      "docs/ware/teapot.md": teapot,
      "docs/boiler.md": kettle("/urn"),
      "docs/cups.md": cups("Care"),
    },
  });

  expect((await review(pull, { inputs: KEYLESS })).code).toBe(0);
  const mended = ["/docs/ware/teapot", "/docs/urn", "./cups#care"];
  for (const target of mended) expect(summary(pull)).toContain(`+See [this](${target}).`);
  await command(pull, "/docmend apply all", { inputs: KEYLESS });
  expect(github.read("docs/start.md", pull)).toBe(links(...mended));
});
