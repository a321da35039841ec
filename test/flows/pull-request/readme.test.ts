// The README calls its example real output. This is the run that it comes from.
import { expect, it } from "vitest";
import { ROOT } from "../../support/bundle.js";
import { code, drafting } from "../drafts.js";
import { read } from "../local/setup.js";
import { page, scene } from "../scene.js";

const OPTIONS = page(
  "# Options",
  ...["## `retryDelay`", "The wait before a retry. It defaults to 250 ms."],
  ...["## `verboseLogs`", "Logs every request."],
  ...["## `keepAlive`", "Reuses connections."],
);

it("posts every line that the README quotes", async () => {
  const { github, model, review, summary } = await scene({
    files: { ...code(), "docs/options.md": OPTIONS },
  });
  model.script = (request) =>
    JSON.parse(
      JSON.stringify(drafting(request))
        .replaceAll("The default changed.", "`retryDelay` now defaults to 500.")
        .replaceAll("is new.", "is new, and the other options are listed here.")
        .replaceAll("Sets `maxRetries`.", "How often a request is retried. It defaults to 3."),
    );
  const pull = github.openPull({ files: code({ retryDelay: 500, maxRetries: 3 }) });
  await review(pull);

  const withoutLinks = summary(pull).replace(/\[(.*?)\]\(.*?\)/g, "$1");
  const quoted = read(ROOT, "README.md").match(/(?<=^> ).+/gm);
  expect(quoted).toContain("+## `maxRetries`");
  for (const line of quoted) expect(withoutLinks).toContain(line.replaceAll("**", ""));
});
