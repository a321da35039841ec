import { expect, it } from "vitest";
import { folder } from "../../support/folder.js";
import { PAGE, reviewJson } from "./setup.js";

it("leaves a test's input alone, unless it or its folder is named", async () => {
  const cwd = folder({ "README.md": PAGE, "test/fixtures/a.md": PAGE });
  const reviewed = async (target: string) => Object.keys((await reviewJson([target], { cwd })).files);
  expect(await Promise.all([".", "test/fixtures", "test/fixtures/a.md"].map(reviewed))).toEqual([
    ["README.md"],
    ["test/fixtures/a.md"],
    ["test/fixtures/a.md"],
  ]);
});
