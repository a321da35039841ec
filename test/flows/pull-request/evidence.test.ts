import { expect, it, onTestFinished } from "vitest";
import { startVersions } from "../../servers/versions.js";
import { isDriftCall } from "../drift.js";
import { page, scene } from "../scene.js";

it("shows the reviewers and the resolver current versions and the pull request's code", async () => {
  const versions = await startVersions({ packages: { "npm/kettle": ["1.0.0", "4.2.0"] } });
  onTestFinished(versions.close);
  const { github, review } = await scene({
    files: { "src/boil.js": "export function boilWater(litres) {}\n" },
  });
  const pull = github.openPull({
    files: {
      "a.md": page("```sh\nnpm install kettle@1.0.0\n```", "Calling `boilWater(litres)` is WRONG."),
      "src/boil.js": "export function boilWater(cups) {}\n",
    },
  });
  const { asked } = await review(pull, { env: versions.env });
  // The second is the second look, at the sample beside the stale block.
  expect(asked.map(isDriftCall)).toEqual([true, true, false, false, false]);
  for (const { user } of asked.slice(2)) {
    expect(user).toMatch(/4\.2\.0[^]*\+export function boilWater\(cups\)/);
  }
});
