import { expect, test } from "vitest";
import { indexPage } from "../../src/document/index-page.js";
import { technologiesOf } from "../../src/evidence/versions/technologies.js";

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;
const found = (source) =>
  technologiesOf(indexPage("page.md", source))
    .map(({ source, name, versions }) => [source, name, ...versions].join(" "))
    .join(", ");

test.each([
  ["sh", "$ npm i -D @tea/kettle@^2.1 mug # or cup", "npm @tea/kettle 2.1, npm mug"],
  ["sh", "cd site && yarn add \\\n  mug@next", "npm mug"],
  ["sh", 'python -m pip install -U "Tea_Pot[fast]>=0.4" "mug<2"', "pypi tea-pot 0.4, pypi mug"],
  ["sh", "cargo add kettle@0.3 --features steam", "cargo kettle 0.3"],
  ["sh", "go get github.com/tea/pot/v2@v2.1.0", "go github.com/tea/pot/v2 2.1.0"],
  ["sh", "go install github.com/tea/pot/cmd/pour@v0.2.0", "go github.com/tea/pot"],
  ["sh", "gem install kettle -v 7.1", "rubygems kettle 7.1"],
  ["sh", "dotnet add package Tea.Pot --version 3.0.1", "nuget Tea.Pot 3.0.1"],
  ["sh", "docker run -p 5432:5432 postgres:15-alpine", "eol postgresql 15"],
  ["dockerfile", "FROM node:18.2 AS build\nRUN npm install mug", "eol nodejs 18.2, npm mug"],
  [
    "yaml",
    "- uses: Tea/Brew/setup@v4\n  with:\n    node-version: [20.x, 22]",
    "action tea/brew 4, eol nodejs 20 22",
  ],
  ["yaml", `- uses: tea/brew@${"12ab".repeat(10)} # v4.1.0`, "action tea/brew 4.1.0"],
  [
    "tsx",
    "import {\n  a,\n} from 'firebase/app'\nconst b = require('tea-pot/lid')",
    "npm firebase, npm tea-pot",
  ],
  ["{code-block} python", "from sklearn.svm import SVC", "pypi scikit-learn"],
  ["go", 'import (\n\t"fmt"\n\tlid "github.com/tea/pot/lid"\n)', "go github.com/tea/pot"],
  [
    "json",
    '{\n"dependencies": {\n"mug": "~1.2.3",\n"cup": "workspace:*"\n},\n"version": "9.0.0"\n}',
    "npm mug 1.2.3",
  ],
  [
    "toml",
    '[dependencies]\nmug = { version = "1.2" }\ncup = { path = "..", version = "1" }\n[package]\nedition = "2021"',
    "cargo mug 1.2",
  ],
  ["toml", 'dependencies = [\n"mug[big]==1.2",\n]\nkeywords = ["tea"]', "pypi mug 1.2"],
  ["text", "mug==1.2.0", "pypi mug 1.2.0"],
  [
    "xml",
    "<groupId>org.tea</groupId>\n<artifactId>pot</artifactId>\n<version>4.2</version>",
    "maven org.tea:pot 4.2",
  ],
  ["kotlin", 'implementation("org.tea:pot:4.2")', "maven org.tea:pot 4.2"],
  ["ruby", 'gem "kettle", "~> 7.1"', "rubygems kettle 7.1"],
  ["xml", '<PackageReference Include="Tea.Pot" Version="3.0.1" />', "nuget Tea.Pot 3.0.1"],
])("%s: %j", (language, code, expected) => {
  expect(found(fence(language, code))).toBe(expected);
});

test.each([
  ["Written for Firebase v9.", "npm firebase 9"],
  ["Use [Node.js](https://example.com) version 20.19+ or 22.", "eol nodejs 20.19 22"],
  ["**React Router** 6.4 needs Go 1.25", "npm react-router 6.4, eol go 1.25"],
  ["- Run `pip install mug`, then add `actions/cache@v4`.", "action actions/cache 4, pypi mug"],
])("prose: %s", (text, expected) => {
  expect(found(text)).toBe(expected);
});

test.each([
  "Node 1 links to Node 2. Go 5 steps back. Rust 2021. React 3 times. Redis 10% faster. Angular 1.",
  "Run npm install and wait.",
  fence("sh", "npm install your-package foo my_lib package-name @scope/kettle ./local tea.tgz <name>"),
  fence("sh", "npm install mug@npm:cup\nnpm install mug --registry https://example.com\nnpm i -w site"),
  fence("sh", "pip install -r requirements.txt\npip install .\npip install mug @ https://example.com/m"),
  fence("sh", "go get github.com/username/kettle\ndocker run -e HOST=redis:6379 tea/node:18"),
  fence(
    "js",
    "import a from './a'\nimport b from 'node:fs'\nimport c from 'fs/promises'\nimport d from '@/d'",
  ),
  fence(
    "js",
    "import a from 'widgets/a'\nimport b from '@theme/B'\nimport c from 'somewhere'\nimport 'a.css'",
  ),
  fence("python", "import os\nimport settings\nfrom .flask import app"),
  fence("python", 'dependencies = [\n("auth", "0001_initial"),\n]'),
  fence("toml", '[dependencies]\npython = "3.12"\nnumpy = "2"'),
  fence("yaml", "- uses: ./.github/actions/build\n- uses: owner/repo@v1\n- uses: docker://tea:3"),
])("nothing is identified in %j", (source) => {
  expect(found(source)).toBe("");
});

test("versions come first, then what most blocks name", () => {
  const source = "`npm i cup`\n\n`npm i mug`\n\n`npm i mug`\n\nVue 2, or Vue 3";
  expect(technologiesOf(indexPage("page.md", source))).toEqual([
    { source: "npm", name: "vue", versions: ["2", "3"], blockIds: ["B004"] },
    { source: "npm", name: "mug", versions: [], blockIds: ["B002", "B003"] },
    { source: "npm", name: "cup", versions: [], blockIds: ["B001"] },
  ]);
});
