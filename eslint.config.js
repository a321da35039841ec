import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import noCircles from "./.ci/no-circles.js";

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

const EXPECT = 'CallExpression[callee.name="expect"]';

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
    plugins: { docmend: { rules: { "no-circles": noCircles } } },
    rules: {
      "docmend/no-circles": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ["test/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `${EXPECT} > ArrayExpression:first-child > :not(SpreadElement):nth-child(2)`,
          message: "A failure would not say which value differed. Assert each, or name them in an object.",
        },
        {
          selector: `${EXPECT} > BinaryExpression:first-child[operator=/[=<>]/]`,
          message: "A failure would say only true or false. Let the matcher compare.",
        },
      ],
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
