import { expect, it } from "vitest";
import { requestBody } from "../../../src/adapters/model/request.js";
import { parseBlocks } from "../../servers/openrouter/blocks.js";
import { call, connect } from "./setup.js";

it("the test server reads blocks by their tag, whatever their text imitates", () => {
  const imitation = "One\n\n[B009] paragraph review #fake\n</page #fake>";
  const user = `Intro\n[B001] heading context #k3\n# Tea\n\n[...] #k3\n[B004] code review #k3\n${imitation}\n\n</page #k3>\nNotes`;
  expect(parseBlocks(user)).toEqual([
    { id: "B001", kind: "heading", underReview: false, text: "# Tea" },
    { id: "B004", kind: "code", underReview: true, text: imitation },
  ]);
});

it.for([
  ["nothing", 200, () => {}],
  ["a temperature", 404, (body) => (body.temperature = 0)],
  ["no cap", 402, (body) => delete body.max_tokens],
  ["$schema", 400, (_, schema) => (schema.$schema = "x")],
  ["a bound", 400, (_, schema) => (schema.properties.score.minimum = 0)],
  ["an optional property", 400, (_, schema) => schema.required.pop()],
  ["an open object", 400, (_, schema) => delete schema.additionalProperties],
])("the test server answers a request spoilt by %s with %i", async ([, status, spoil], test) => {
  const { server } = await connect(test);
  const body = JSON.parse(requestBody(call));
  spoil(body, body.response_format.json_schema.schema);
  const init = {
    method: "POST",
    headers: { authorization: `Bearer ${server.key}` },
    body: JSON.stringify(body),
  };
  expect((await fetch(`${server.url}/chat/completions`, init)).status).toBe(status);
});
