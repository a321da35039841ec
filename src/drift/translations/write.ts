// Makes fixes for what lags. Code carries what it can, and for the listed languages the resolver writes the rest.
// Whatever goes wrong here is only a notice, since a translation counts for no verdict.
import type { Config } from "../../config/schema.js";
import { groupBy } from "../../document/collections.js";
import type { Block } from "../../document/page.js";
import { patch, type Edit } from "../../fixes/fix.js";
import { isLanguage } from "../../repository/languages.js";
import { estimateCall } from "../../review/budget.js";
import { modelFindings } from "../../review/findings.js";
import { addressesIn, type Models } from "../../review/models/context.js";
import { partsOf, sizeOf } from "../../review/models/message.js";
import { resolve, type Resolved } from "../../review/models/resolver.js";
import type { CheckedPage } from "../../review/pages.js";
import type { Pipeline } from "../../review/pipeline.js";
import { TRANSLATION, type Finding, type Note } from "../../review/result.js";
import type { Lag, Lagging } from "./lags.js";

/** In one run, so that a sweep over many languages doesn't flood the memory. The rest are listed all the same. */
const MAX_LAGS = 500;
const evidence = { sections: [], versions: [], requirements: [], excerpts: [], included: [] };

export const isListed = ({ translations }: Config, { language }: Lagging): boolean =>
  translations.languages.some((listed) => isLanguage(language, listed));

/** Call it last, as it spends what is left of the budget. `errors` holds a notice for each page whose call failed. */
export async function writeTranslations(
  run: { pipeline: Pipeline; pages: readonly CheckedPage[]; lagging: readonly Lagging[] },
  isSettled: (path: string, lag: Lag) => boolean = () => false,
): Promise<{ findings: Finding[]; errors: Map<string, string> }> {
  const [{ models, guard }, errors] = [run.pipeline, new Map<string, string>()];
  const open = run.lagging.flatMap(({ path, lags }) => {
    // A block has one finding, and a fault in it comes first.
    const { scope = [], checks = [] } = run.pages.find((page) => page.path === path) ?? {};
    const taken = new Set([...scope, ...checks.map(({ blockId }) => blockId)]);
    return lags.filter((lag) => !taken.has(lag.block.id) && !isSettled(path, lag));
  });
  const due = open.slice(0, MAX_LAGS);
  const found = run.lagging.map(async (one) => {
    const own = one.lags.filter((lag) => due.includes(lag));
    const byBlock = [...groupBy(own, ({ block }) => block.id).values()];
    const mayAsk = models && isListed(models.setup.config, one);
    const asked = byBlock.filter((lags) => mayAsk && lags.some(({ carried }) => carried === null));
    const carried = own.filter((lag) => lag.carried !== null && !asked.flat().includes(lag));
    const rulings = await guard(carried.map((lag) => patch(one.page, lag.block, lag.carried ?? "")));
    const safe = carried.flatMap((lag, n) => {
      const { fix = null, why } = rulings[n] ?? {};
      return why ? [] : findingsOf(one, [noteOf(one, [lag])], null).map((said) => ({ ...said, fix }));
    });
    return [...safe, ...(mayAsk ? await translate(models, one, asked, errors) : [])];
  });
  const findings = (await Promise.all(found)).flat().map((finding): Finding => {
    const fix = finding.fix?.map((edit): Edit => ({ ...edit, translates: true })) ?? null;
    return { ...finding, fix, severity: "info", vetted: true };
  });
  return { findings, errors };
}

const findingsOf = ({ page }: Lagging, notes: readonly Note[], resolved: Resolved | null): Finding[] =>
  modelFindings(page, notes, resolved, { evidence, knownAddresses: () => new Set(addressesIn(page.source)) });

/** One note for the lags of a block: its own text, and new text after it. */
function noteOf({ source }: Lagging, lags: readonly Lag[]): Note {
  const { id = "", startLine = 0 } = lags[0]?.block ?? {};
  const textOf = (blocks: readonly Block[]): string => blocks.map(({ text }) => text).join("\n\n");
  const changes = lags.map(({ before, after, blocks }) => {
    if (before.length === 0) return `After ${id}, the source has gained:\n${textOf(after)}`;
    const now = after.length > 0 ? `It is now:\n${textOf(after)}` : "It is gone.";
    return `The source of ${blocks.map((block) => block.id).join(", ")} was:\n${textOf(before)}\n\n${now}`;
  });
  return {
    metric: TRANSLATION,
    blockId: id,
    line: startLine,
    severity: "info",
    description: `Its source, ${source}, has changed.`,
    suggestion: "Make the same change here.",
    causes: lags.map(({ cause }) => cause),
    hunks: changes.join("\n\n"),
    reach: [id, ...lags.flatMap(({ blocks }) => blocks.map((block) => block.id))],
  };
}

async function translate(
  models: Models,
  one: Lagging,
  asked: Lag[][],
  errors: Map<string, string>,
): Promise<Finding[]> {
  const [{ page }, { model, system }] = [one, models.setup.roles.translator];
  const all = asked.map((lags) => noteOf(one, lags));
  const parts = partsOf(page, new Set(all.map(({ blockId }) => blockId))).map(async (part) => {
    const notes = all.filter(({ blockId }) => part.underReview.has(blockId));
    const body = notes.map(({ hunks }) => hunks).join("\n\n");
    const extra = [{ title: `The change to the source, to be made in the language ${one.language}`, body }];
    const estimate = estimateCall(model, system.length + sizeOf(part.shown) + body.length);
    const answer = await models.budget.attempt(estimate, (paid) =>
      resolve(paid, models, { page, part, notes, evidence, extra }),
    );
    if ("error" in answer) {
      errors.set(page.path, `${page.path} was not translated: ${answer.error}`);
      return [];
    }
    for (const [blockId, fix] of answer.fixes) {
      if (fix.every((edit) => asked.flat().some((lag) => asksFor(lag, edit)))) continue;
      answer.fixes.delete(blockId);
      answer.refused.push({ blockId, why: "changes more than the source did" });
    }
    // A dismissal is kept as a finding with no fix, so that no later push pays for it again.
    for (const entry of answer.dismissed) {
      answer.changelog.push({ ...entry, what: "", triggered_by: [], severity: "info" });
    }
    return findingsOf(one, notes, answer);
  });
  return (await Promise.all(parts)).flat();
}

/** Blocks come and go only where they did in the source, and the block above new text stays as it is. */
function asksFor({ before, after, blocks }: Lag, { op, block }: Edit): boolean {
  const keepsShape = before.length === 1 && after.length === 1 && before[0]?.kind === after[0]?.kind;
  if (op === "add") return !keepsShape && after.length > 0;
  return blocks.includes(block) && (op === "remove" ? !keepsShape : after.length > 0);
}
