import { expect, test } from "vitest";
import { withoutSecrets } from "../../src/evidence/code/secrets.js";
import { ORDINARY, SECRETS } from "./spellings.js";

test.each(SECRETS)("in %s, the secret of %j is hidden", (path, text) => {
  expect(text).toMatch(/sesame|48151623/i);
  expect(withoutSecrets(text.split("\n"), path).join("\n")).not.toMatch(/sesame|48151623/i);
});

test.each(ORDINARY)("in %s, the default of %j is shown", (path, text, value) => {
  expect(withoutSecrets(text.split("\n"), path).join("\n")).toContain(value ?? text);
});

test.each([
  "-----BEGIN RSA PRIVATE KEY-----\nsesame\n-----END RSA PRIVATE KEY-----",
  "password: |\n  open\n  sesame",
  'API_TOKEN = """\nsesame\n"""',
  'SECRET_KEY = (\n    "sesame"\n)',
  'const apiKey =\n  "open" +\n  "sesame";',
  "secret = <<EOF\nsesame\nEOF",
  "- name: DB_PASSWORD\n  value: sesame",
])("a secret that spans lines is hidden, and no more: %j", (secret) => {
  const shown = withoutSecrets(`before = 1\n${secret}\nafter = 2`.split("\n")).join("\n");
  expect(shown).toMatch(/^before = 1\n[^]*\nafter = 2$/);
  expect(shown).not.toContain("sesame");
});

test.each([
  '"db": "Server=db;User Id=sa;Password=sesame;Encrypt=true"',
  "password      = sesame",
  "password:   sesame",
  'url: "https://api.example.com/v1?api_key=sesame",',
  'pass: "sesame",',
  "- POSTGRES_PASSWORD=${PW:-sesame}",
  'dbPassword: process.env.DB_PASSWORD || "sesame",',
  'client.setPassword("sesame");',
  '<add key="SmtpPassword" value="sesame" />',
])("the line %s is hidden", (line) => expect(withoutSecrets([line])).toEqual(["…"]));

test.each(["    pass", "const token = readToken(env);", "tokenTtl = 3600", "setPassword(next);"])(
  "the line %s is shown",
  (line) => expect(withoutSecrets([line])).toEqual([line]),
);

test("a quote that never closes, before many backslashes, is read at once and hides nothing", () => {
  const line = `pattern: "${"\\(".repeat(200)}`;
  expect(withoutSecrets([line])).toEqual([line]);
});

test("a string that ends in a backslash is still a value", () => {
  expect(withoutSecrets(["const password = 'sesame\\';"], "a.ts")).toEqual(["…"]);
});
