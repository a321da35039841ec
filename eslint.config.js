import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

// A folder may import only from the folders after it.
const LAYERS = [
  "flows",
  "report",
  "memory",
  "drift",
  "review",
  "fixes",
  "evidence",
  "checks",
  "sites",
  "repository",
  "config",
  "document",
];

const folders = (names) => `^(\\.\\./)+(${names.join("|")})/`;
const restrict = (folder, patterns) => ({
  files: [`src/${folder}/**`],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { "no-undef": "off", curly: ["error", "multi-line"] } },
  {
    files: ["src/**"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  LAYERS.map((layer, depth) =>
    restrict(layer, [
      {
        regex: folders([...LAYERS.slice(0, depth), "adapters"]),
        message: `Imports point down: ${LAYERS.join(" > ")}. Adapters are reached through ports.`,
      },
      {
        regex: "^(node:(fs|child_process|http|https|net|process|readline|v8)|@actions/|@octokit/|undici)",
        message: "Only adapters and entry points do I/O.",
      },
    ]),
  ),
  restrict("adapters", [
    {
      regex: `${folders(LAYERS.slice(0, LAYERS.indexOf("repository")))}(?!(.+/)?ports\\.js$)`,
      message: "An adapter knows its users only through their ports.",
    },
  ]),
);
