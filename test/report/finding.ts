import { findingMarker } from "../../src/memory/finding-marker.js";

export const OPTIONS = { marker: findingMarker("1a2b3"), id: "1a2b3", metrics: [], fork: false };

export const findingOf = (changes) => ({
  blockId: "B001",
  line: 1,
  severity: "warning",
  metrics: ["aktualnosc"],
  problems: ["It is wrong."],
  remedy: "Correct it.",
  patch: null,
  unverified: [],
  sources: [],
  vetted: true,
  ...changes,
});
