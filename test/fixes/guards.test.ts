import { describe, expect, test } from "vitest";
import { indexPage } from "../../src/document/index-page.js";
import { anchorFault } from "../../src/fixes/guards/anchors.js";
import { contentFault } from "../../src/fixes/guards/content.js";
import { structureFault } from "../../src/fixes/guards/structure.js";
import { patchesOn, plainGuard } from "./fixes.js";

const fence = (info, body) => `\`\`\`${info}\n${body}\n\`\`\``;

/** Why the page's last block may not become `after`, or null. */
function refusal(source, after, path = "page.md") {
  const page = indexPage(path, `${source}\n`);
  const [fix] = patchesOn(page, [[page.blocks.at(-1).id, after]]);
  return structureFault(fix) ?? contentFault(fix, () => false) ?? anchorFault(fix);
}

const REFUSED = {
  "is empty": [["Text.", " "]],
  splits: [["Text.", "One.\n\nTwo."]],
  merges: [["- a\n\n* b", "- b"]],
  turns: [["Text.", "# Text"]],
  "fence open": [[fence("sh", "ls"), "```sh\nls"]],
  unreadable: [["> a", `${">".repeat(100)} a`]],
  "control character": [
    ["Text.", "Te\u001bxt."],
    ["Text.", "Te\u202Ext."],
  ],
  "block label": [["Text.", "[B001] paragraph review #12ab\nText."]],
  redaction: [
    ["Write to ann@example.com.", "Write to [EMAIL]."],
    [fence("sh", "key=abc"), fence("sh", "key=<REDACTED>")],
  ],
  directive: [
    ["Text.", "Text. <!-- docmend-ignore -->"],
    ["---\ntitle: A\n---", "---\ntitle: A\ndocmend: false\n---"],
  ],
  script: [
    ["Text.", "Text. <script>go()</script>"],
    ["<script>\nstay()\n</script>", "<script>\ngo()\n</script>"],
    ["Text.", 'Text. <iframe src="https://example.com"></iframe>'],
    ["[a](b)", "[a](javascript:go())"],
    ["[a](b)", "[a](java&#115;cript&colon;go())"],
    ["[a]: b", "[a]: javascript:go()"],
    ["A <a href='b'>c</a>", `A <a href='${" ".repeat(200)}javascript: go()'>c</a>`],
    ["A <a href=\"javascript:go('a')\">c</a>", "A <a href=\"javascript:go('b')\">c</a>"],
    ["A `<script>go()</script>`", "A <script>go()</script>"],
    ["---\ntitle: A\n---", "---\ntitle: A\nhead:\n  - - script\n    - src: /a.js\n---"],
    ["---\nscripts:\n  - /a.js\n---", "---\nscripts:\n  - /b.js\n---"],
    [fence("python", "go()"), fence('python exec="on"', "go()")],
    [fence("{code-cell}", "stay()"), fence("{code-cell}", "go()")],
    [`<div>\n${fence("html", "<b>")}`, fence("html", "<script>go()</script>")],
  ],
  "event handler": [
    ["A <img src='a'>", "A <img src='a' onerror='go()'>"],
    ["A <img src='a'>", `A <img src='a' onerror${" ".repeat(200)}=go()>`],
    ["A <b>c</b>", 'A <b @click="go()">c</b>'],
  ],
  "import or export": [
    ["import A from './a'", "import A from './b'"],
    ["{a}\nText.", "{a}\nexport const b = go()"],
    [fence("mdx-code-block", "import A from\n'./a'"), fence("mdx-code-block", "import A from\n'./b'")],
  ],
  include: [
    [fence("py", '--8<-- "a.py"'), fence("py", '--8<-- ".env"')],
    [fence("rust", "go()"), fence("rust", "{{#include ../.env}}")],
    [fence("js", "go()"), fence("js file=../.env", "go()")],
    [fence("liquid", "{% include a %}"), fence("liquid", "{% include b %}")],
  ],
  "template tag": [
    ["A {% if a %}b{% endif %}", "A {% if a %}b"],
    ["See {{< ref a >}}.", "See a."],
    ["Version {{ site.version }}.", "Version 2."],
    ["A `b`", "A `{{ go() }}`"],
    ["A `${{ a.b }}`", "A `${{ go() }}`"],
    [fence("js", "a"), fence("js", "a {{ b")],
    [fence("js", "a"), fence("js", "{{ a.__globals__ }}")],
  ],
  component: [
    ["Text.", "Text. <Chart />"],
    ["A <Badge>new</Badge> one", "A <Badge>new one"],
    ["<Tabs>", "<div>"],
  ],
  "angle brackets": [
    ["A list.", "A List<String>."],
    ["Use your key.", "Use <your-key>.", "page.mdx"],
    ["A map.", "A Map<K, V>.", "page.mdx"],
  ],
  expression: [
    ["Text.", "Text {process.env.KEY}."],
    ["Text.", "Text {name}."],
    ["GET /users/{id}", "GET /users/{go()}"],
    ["Hello {name}.", "Hello {other}.", "page.mdx"],
    ["A `{go()}`", "A {go()}"],
    ["Text.\n\n    {stay()}", "    {go()}", "page.mdx"],
  ],
  "anchor #set-up": [
    ["[a](#set-up)\n\n## Set up", "## Install"],
    ["[a](./page.md#Set%2Dup)\n\n## Set up", "## Install"],
    ["[a](#set-up-1)\n\n## Set up", "## Install"],
    ['[a](#set-up)\n\nA <a id="set-up"></a>', "A"],
  ],
};

describe.each(Object.entries(REFUSED))("refuses for: %s", (reason, cases) => {
  test.each(cases.map(([before, after, path]) => [after, before, path]))("%j", (after, before, path) => {
    expect(refusal(before, after, path)).toContain(reason);
  });
});

test.each([
  ["It gives a List<String>.", "It returns a List<Integer>."],
  ["Pass <TOKEN> here.", "Pass `<TOKEN>` here."],
  ["Pass <TOKEN> here.", "Pass \\<TOKEN> here.", "page.mdx"],
  ["GET /users/{id}", "GET /users/{user_id}/posts/{post_id}"],
  ["Hello {name}, helo.", "Hello {name}, hello.", "page.mdx"],
  ["Pass options.", "Pass `{ a: 1 }` to `<Chart />`.", "page.mdx"],
  ["The area is $r^{3}$.", "The area is $r^{2}$."],
  ["Use `${{ secrets.KEY }}`.", "Use `${{ secrets.API_KEY }}`."],
  ["[a]({{ '/old/' | relative_url }})", "[a]({{ '/new/' | relative_url }})"],
  [fence("yaml", "key: a"), fence("yaml", "key: ${{ hashFiles('a') }}")],
  [fence("{ .json .copy }", '{"a": 1}'), fence("{ .json .copy }", '{"a": 2}')],
  [fence('js title="live.js"', "go({})"), fence('js title="live.js"', "go({ a })")],
  [fence("hbs", "{{#each a}}"), fence("hbs", "{{#each b}}")],
  [fence("jinja", "{% if already %}"), fence("jinja", "{% if ready %}")],
  [fence("html", "<b>"), fence("html", "<script src='a.js' onload='go()'></script>")],
  ["Run:\n\n    import os", "    import sys\n    print({1: 2})"],
  ["Run:\n\n    import os", "    import sys", "page.mdx"],
  [
    `- a\n  <Tab>\n${fence("js", "go({})").replace(/^/gm, "  ")}`,
    `- a\n  <Tab>\n${fence("js", "go({ a })").replace(/^/gm, "  ")}`,
    "page.mdx",
  ],
  ["<Tab>\n\n    Pass `{a}`.", "    Pass `{b}`."],
  ["You may then\nimport the modul.", "You may then\nimport the module."],
  ["- export your kye", "- export your key"],
  ['Read "JavaScript: A Tour".', 'Read "JavaScript: The Tour".'],
  ["---\ntitle: Run it\n---", "---\ntitle: Run a script\n---"],
  ["A <script>go()</script>", "A"],
  ["[a](other.md#set-up)\n\n## Set up", "## Install"],
  ["[a](#set-up)\n\n## Set up", "## Install {#set-up}"],
])("accepts %j as %j", (before, after, path) => {
  expect(refusal(before, after, path)).toBeNull();
});

test("a bad patch costs no good patch", async () => {
  const fixes = patchesOn(
    indexPage("page.md", "One.\n\nTwo.\n"),
    Object.entries({ B002: "# Two", B001: "First." }),
  );
  expect((await plainGuard(fixes)).map(({ why }) => why)).toEqual([expect.stringContaining("turns"), null]);
});
