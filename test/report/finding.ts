import { threadMarker } from "../../src/memory/finding.js";
import { edit } from "../fixes/fixes.js";

export const OPTIONS = {
  marker: threadMarker([{ id: "1a2b3", revision: 0 }]),
  id: "1a2b3",
  metrics: [],
  fork: false,
};

/** `patch` is new text for the block of `page`. */
export const findingOf = ({ page, patch, blockId = "B001", ...changes }) => ({
  path: page?.path ?? "a.md",
  blockId,
  line: 1,
  severity: "warning",
  metrics: ["aktualnosc"],
  problems: ["It is wrong."],
  remedy: "Correct it.",
  fix: patch === undefined ? null : [edit(page, blockId, "replace", patch)],
  unverified: [],
  sources: [],
  vetted: true,
  ...changes,
});
