import { configSchema } from "../../../src/config/schema.js";
import { readCodeChange } from "../../../src/evidence/code/change.js";
import { hunksToJudge } from "../../../src/drift/drift.js";
import { createEvidence } from "../../../src/evidence/gather.js";
import { partsOf } from "../../../src/review/models/parts.js";
import { repositoryOf } from "../../repository/in-memory.js";
import type { DriftCase, filesOfCase } from "./cases.js";

/**
 * The other way round: the change is merged, and a stale page comes under review. Whether its evidence holds a
 * line that the change added, when the stale blocks are under review and when the whole page is. Null when the
 * change only removes lines.
 */
export async function showsTheChange(
  { stale }: DriftCase,
  { base, changes }: ReturnType<typeof filesOfCase>,
) {
  const config = configSchema.parse({});
  const repository = repositoryOf(
    Object.fromEntries(Object.entries({ ...base, ...changes }).filter(([, bytes]) => bytes)),
  );
  const changed = Object.entries(changes).map(([path, bytes]) => ({
    path,
    status: !bytes ? "removed" : path in base ? "modified" : "added",
  }));
  const head = { name: "", repository, url: "", paths: [] };
  const change = await readCodeChange(
    changed,
    { head, base: repositoryOf(base), baseUrl: async () => "" },
    config,
  );
  const added = new Set(
    hunksToJudge({ config }, change).flatMap(({ file, lines }) =>
      lines
        .filter(({ mark, text }) => mark === "+" && /\w/.test(text))
        .map(({ number }) => `${file.path}:${number}`),
    ),
  );
  if (added.size === 0) return null;

  const gather = createEvidence({ versions: null, repository, config });
  const shown = { blocks: false, page: false };
  for (const path of new Set(stale.map((one) => one.path))) {
    const page = await repository.open(path);
    if (!page) continue;
    const holds = async (ids: ReadonlySet<string>) =>
      (await gather(page, ids)).excerpts.some(({ name, lines }) =>
        lines.some(({ number }) => added.has(`${name}:${number}`)),
      );
    const ids = page.blocks
      .filter((block) =>
        stale.some(
          ({ path: other, lines }) =>
            other === path && block.startLine <= lines[1] && lines[0] <= block.endLine,
        ),
      )
      .map(({ id }) => id);
    shown.blocks ||= await holds(new Set(ids));
    for (const { underReview } of partsOf(page, new Set(page.blocks.map(({ id }) => id)))) {
      if (ids.some((id) => underReview.has(id))) shown.page ||= await holds(underReview);
    }
  }
  return shown;
}
