import type { GitHub } from "../../../flows/ports.js";
import type { SchedulePorts } from "../../../flows/schedule/ports.js";
import type { Client } from "../client.js";
import { createBranches } from "./branches.js";
import { readDiscussions } from "./discussions.js";
import { createIssues } from "./issues.js";
import { createProposals } from "./proposals.js";
import { readComments, readIssues } from "./readers.js";

export function createSchedulePorts(client: Client, github: GitHub): SchedulePorts {
  return {
    branches: createBranches(client, github),
    proposals: createProposals(client),
    issues: createIssues(client, github),
    readers: {
      issues: (since) => readIssues(client, since),
      comments: (since) => readComments(client, since),
      discussions: (since) => readDiscussions(client, since),
    },
  };
}
