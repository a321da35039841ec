// All that a scheduled run needs of GitHub, beside what every run does.
import type { GitHub } from "../../../flows/ports.js";
import type { SchedulePorts } from "../../../flows/schedule/ports.js";
import type { Client } from "../client.js";
import { createBranches } from "./branches.js";
import { createIssues } from "./issues.js";
import { createProposals } from "./proposals.js";
import { createReaders } from "./readers.js";

export function createSchedulePorts(client: Client, github: GitHub): SchedulePorts {
  return {
    branches: createBranches(client, github),
    proposals: createProposals(client),
    issues: createIssues(client, github),
    readers: createReaders(client),
  };
}
