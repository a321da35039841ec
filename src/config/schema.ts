// Every key of .github/docmend.yml, with its default and the description that editors show. parse.ts reads a file:
//
//   Fail-On: Warning   it becomes `fail_on: warning`, and this schema adds the other keys' defaults
//   max_cots: 1        a `SetupError`: unknown key "max_cots"; did you mean "max_cost"?
//
// metrics.ts and pages.ts then say which metrics are on, and which files are pages.
import * as z from "zod";
import { MODELS } from "./catalogue.js";

export const SEVERITIES = ["critical", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

const text = z.string().trim().min(1);
const dollars = z.number().min(0);
const promptTemplate = text
  .optional()
  .describe("A prompt file in the repository, or the name of a built-in one.");
const on = (description: string): z.ZodDefault<z.ZodBoolean> =>
  z.boolean().default(true).describe(description);

const metricSchema = z.strictObject({
  id: z
    .string()
    .regex(/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,63}$/u, "expected up to 64 letters, digits, _ or -")
    .describe("A built-in metric's id or alias, or a new id."),
  name: text.optional().describe("The name that people see."),
  description: text.optional().describe("What the metric asks. It reaches the prompt."),
  model: text.optional().describe("The model that reviews."),
  enabled: z.boolean().optional().describe("A listed metric is on unless this is false."),
  prompt_template: promptTemplate,
});

const siteSchema = z.strictObject({
  generator: text.optional().describe("The generator that builds the site, such as docusaurus."),
  content: text.optional().describe("The folder that holds its pages."),
  base: text.optional().describe("The path under which it is served, such as /docs/."),
  checks: z.record(z.string(), z.boolean()).optional(),
});

const sourceSchema = z.strictObject({
  repository: text.regex(/^[\w-]+\/[\w.-]+$/, "expected owner/name").describe("Its owner/name on GitHub."),
  ref: text.optional().describe("A branch, tag or commit. Unless given, its default branch."),
  paths: z.array(text).default([]).describe("Globs or folders of its code. Unless given, all of it."),
});

export const configSchema = z.strictObject({
  $schema: text.optional().describe("For editors; docmend ignores it."),
  include: z
    .array(text)
    .default(["**/*.md", "**/*.mdx", "**/*.markdown"])
    .describe("Globs of the pages to review."),
  exclude: z.array(text).default([]).describe("Globs to leave out, beside the built-in exclusions."),
  metrics: z.array(metricSchema).default([]).describe("Merged over the catalogue by id."),
  resolver: z
    .strictObject({
      model: text.default(MODELS.opus).describe("The model that rewrites blocks."),
      prompt_template: promptTemplate,
    })
    .prefault({}),
  gate: z
    .strictObject({
      enabled: on("Judge outside contributions before any reviewer runs."),
      model: text.default(MODELS.haiku).describe("The model that judges."),
      max_cost: dollars.default(3).describe("Dollars over one outside pull request's life."),
      prompt_template: promptTemplate,
    })
    .prefault({}),
  // `schemaWith` names the keys.
  checks: z.record(z.string(), z.boolean()).default({}),
  sites: z.array(siteSchema).default([]).describe("Corrects the sites that docmend finds by itself."),
  ignore_links: z.array(text).default([]).describe("Globs of link targets that the checks leave alone."),
  drift: z
    .strictObject({
      enabled: on("Look for text that a change to the code makes false."),
      missing: on("Draft the docs for what a change adds."),
      blocking: z.boolean().default(false).describe("Count drift findings for fail_on."),
      model: text.optional().describe("The model that judges. Unless given, that of the Currency metric."),
      prompt_template: promptTemplate,
    })
    .prefault({}),
  translations: z
    .strictObject({
      enabled: on("List the translations that a change to their source page leaves behind."),
      languages: z
        .array(text.regex(/^[A-Za-z]{2}(?:[-_]\w{2,4})?$/, "expected a language's code, such as pl or zh-CN"))
        .default([])
        .describe("The languages into which a model translates what lags."),
    })
    .prefault({}),
  sources: z.array(sourceSchema).default([]).describe("Other repositories whose code the docs describe."),
  code_exclude: z.array(text).default([]).describe("Globs of files that no model is shown."),
  max_output_tokens: z
    .int()
    .min(1)
    .nullable()
    .default(null)
    .describe("The most tokens that one answer may take."),
  provider: z
    .enum(["openrouter", "openai-compatible"])
    .default("openrouter")
    .describe("The kind of model server."),
  scope: z
    .enum(["changed", "file"])
    .default("changed")
    .describe("Review the changed blocks, or whole changed pages."),
  min_severity: z.enum(SEVERITIES).default("warning").describe("Findings below it stay in the summary."),
  max_comments: z.int().min(0).default(25).describe("Inline comments a run, the worst first."),
  max_cost: dollars.default(2).describe("Dollars a run."),
  concurrency: z.int().min(1).default(16).describe("Model calls at once."),
  fail_on: z
    .enum(["never", "critical", "warning"])
    .default("never")
    .describe("Fail on an open finding this severe."),
  min_score: z
    .number()
    .min(0)
    .max(100)
    .default(0)
    .describe("Fail when a page with open findings scores less."),
  audience: text.nullable().default(null).describe("A sentence on who reads the docs."),
  style_guide: text.nullable().default(null).describe("The path of a style guide in the repository."),
  code_context: on("Show models the repository's code, manifests and changes."),
  version_lookups: on("Look up the current versions of what a page names."),
  sign_off: z.boolean().default(false).describe("Add a Signed-off-by line to docmend's commits."),
  sweep: z
    .strictObject({
      interval_days: z.int().min(1).default(90).describe("Days after which a page is due again."),
      max_pages: z.int().min(0).default(20).describe("Pages a scheduled run reviews."),
      max_open_prs: z.int().min(0).default(5).describe("Proposals open at once."),
      group: z
        .enum(["page", "run"])
        .default("page")
        .describe("One proposal for each page, or one for a run's fixes."),
      title_prefix: z
        .string()
        .regex(/^\P{Cc}{0,80}$/u, "expected one line of up to 80 characters")
        .default("")
        .describe("Opens the titles of proposals and their commits."),
      site_url: z
        .url({ protocol: /^https?$/ })
        .nullable()
        .default(null)
        .describe("Where the docs are published."),
    })
    .prefault({}),
});

export type Config = z.infer<typeof configSchema>;

/** The schema that takes only these checks' names. They come from a layer above, so that each is written once. */
export function schemaWith(checks: readonly { name: string; description: string }[]): z.ZodType<Config> {
  const switches = Object.fromEntries(checks.map(({ name, description }) => [name, on(description)]));
  const own = Object.fromEntries(checks.map(({ name }) => [name, z.boolean().optional()]));
  const site = siteSchema
    .extend({ checks: z.strictObject(own).optional().describe("Turns checks off, or on, for this site.") })
    .refine(
      (entry) => entry.generator !== undefined || (entry.checks !== undefined && entry.base === undefined),
      "it needs a `generator`, unless it only sets `checks`",
    );
  const sites = z
    .array(site)
    .default([])
    .describe(configSchema.shape.sites.description ?? "");
  return configSchema.extend({ checks: z.strictObject(switches).prefault({}), sites }) as z.ZodType<Config>;
}

export function atLeast(severity: Severity, threshold: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}

export function worstFirst(a: { severity: Severity }, b: { severity: Severity }): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}
