import type { Repository } from "../../flows/ports.js";
import type { SweepPorts } from "../../flows/sweep/ports.js";
import type { Client } from "../client.js";
import { createBranches } from "./branches.js";
import { readDiscussions } from "./discussions.js";
import { createIssues } from "./issues.js";
import { createProposals } from "./proposals.js";
import { readComments, readIssues } from "./readers.js";

export function createSweepPorts(client: Client, repository: Repository): SweepPorts {
  return {
    branches: createBranches(client, repository),
    proposals: createProposals(client),
    issues: createIssues(client, repository),
    readers: {
      issues: (since) => readIssues(client, since),
      comments: (since) => readComments(client, since),
      discussions: (since) => readDiscussions(client, since),
    },
  };
}
