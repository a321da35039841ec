// Commands in a pull request's comments. For `/docmend apply 3fa2c`, parse.ts reads the words, this file checks that
// their author has write access, targets.ts finds the finding, apply.ts commits its fix, and this file replies.
import { SetupError } from "../../config/parse.js";
import { count } from "../../document/wording.js";
import { findingsOfThread } from "../../memory/finding.js";
import { hasMarker, readMarker, writeMarker } from "../../memory/marker.js";
import { isProposal } from "../../memory/schedule/proposal.js";
import { applyCommand } from "../../report/labels.js";
import { inert, link, paragraphs } from "../../report/prose.js";
import { fixesOf, isDrift } from "../../review/result.js";
import { forget, rejectClosed } from "../learn.js";
import { idle, type Outcome } from "../outcome.js";
import { didWrite, GitHubError, unless, type Action, type CommentEvent, type Pull } from "../ports.js";
import { openPullRequest } from "../pull-request/open.js";
import { runProposalCommand } from "../pull-request/proposal.js";
import { refusalOn } from "../pull-request/publish.js";
import { reviewPull } from "../pull-request/review.js";
import { SET_NAME } from "../status.js";
import { apply } from "./apply.js";
import { ask } from "./ask.js";
import { commandText, parseCommand, type Command } from "./parse.js";
import { reject } from "./reject.js";
import { revise } from "./revise.js";
import type { Done } from "./targets.js";

const HELP = `| Command | Does |
| :-- | :-- |
| \`/docmend apply all\` or \`ID...\` | Commits the fixes, in one commit. On a fork, gives a patch. |
| \`/docmend apply drafts\` | Commits the drafts, which add or remove blocks and are not in \`all\`. \`apply all drafts\` takes both. |
| \`/docmend apply translations\` | Commits the fixes that bring translations in step with their source. They are not in \`all\`. |
| \`/docmend update [wish]\` | Writes the docs for this pull request, led by your wish. |
| \`/docmend reject all\` or \`ID... [reason]\` | Drops findings for as long as their text stays the same. |
| \`/docmend forget ID\` | Takes back what a rejection has taught. |
| \`/docmend revise ID <wish>\` | Asks for another version of a fix. |
| \`/docmend ask [ID] <question>\` | Answers a question about a finding, and changes nothing. |
| \`/docmend review\` | Reviews all the changes afresh. |
| \`/docmend help\` | Shows this. |

Each finding shows its ID. In a finding's thread you can leave it out. Commands need write access, but the author may also reject.`;
const NO_MODEL = "Model review is off, so there is no model to ask. Give the job an `api-key`.";
const NOT_REVIEWED = "docmend has not reviewed this pull request. `/docmend review` starts a review.";
const NO_DRIFT_FOUND =
  "docmend found no page that this change makes false, so there is no finding to act on or ask about.";

/** Acknowledges a command, carries it out if its author may, and replies. */
export async function answerComment(action: Action, comment: CommentEvent): Promise<Outcome> {
  const text = comment.byBot ? null : commandText(comment.body);
  if (text === null) return idle("The comment holds no command.");
  const { number, id, threadId, onIssue } = comment;
  if (onIssue && !/^\s*forget\b/i.test(text)) return idle("On an issue, the only command is forget.");
  const conversation = action.pulls.conversation(number);
  const reacted =
    action.dryRun ||
    (await unless(GitHubError, didWrite(conversation.acknowledge({ id, inThread: threadId !== null }))));
  const pull = onIssue ? null : await action.pulls.get(number);
  if (reacted === false && pull?.fork && threadId !== null) {
    const advice =
      "In a thread of a fork's pull request, docmend has no right to write. Type the command in the conversation.";
    return { ...idle(advice), warnings: [advice], summary: advice };
  }

  const reply = async (markdown: string): Promise<boolean> => {
    const body = `${writeMarker({ kind: "reply", version: 1, data: String(id) })}\n${action.name && `\`docmend/${action.name}\`\n\n`}${markdown}`;
    if (action.dryRun) return true;
    return didWrite(threadId === null ? conversation.comment(body) : conversation.reply(threadId, body));
  };
  const thread =
    threadId === null ? undefined : (await conversation.threads()).find((first) => first.id === threadId);
  if (thread && hasMarker(thread.body) && !readMarker(thread.body)) {
    return idle("That thread is another step's.");
  }
  const command = parseCommand(
    text,
    findingsOfThread(thread?.body ?? "").map((one) => one.id),
  );
  let done: Done;
  try {
    done = await carryOut(action, pull, command, comment);
  } catch (error) {
    const cause = error instanceof SetupError || error instanceof GitHubError ? inert(error.message) : "";
    await reply(`That failed. ${cause} ${link("See the run", action.runUrl)}.`).catch(() => false);
    throw error;
  }

  const outcome = done.outcome ?? idle(`Answered the command ${command.name}.`);
  const unanswered = (await reply(done.reply))
    ? []
    : [`docmend may not reply. ${pull ? refusalOn(pull) : "Give the job `issues: write`."}`];
  return {
    ...outcome,
    // The status carries the verdict. Only a review can fail its own run.
    failed: outcome.failed && command.name === "review",
    warnings: [...outcome.warnings, ...unanswered],
    summary: outcome.summary || done.reply,
  };
}

async function carryOut(
  action: Action,
  pull: Pull | null,
  command: Command,
  comment: CommentEvent,
): Promise<Done> {
  const by = comment.author;
  if (command.name === "mistake") return { reply: command.reply };
  if (command.name === "help") return { reply: HELP };
  const canWrite = await action.github.canWrite(by);
  if (!canWrite && !(command.name === "reject" && by === pull?.author)) {
    const also = command.name === "reject" ? ", or the pull request's author," : "";
    return { reply: `Only someone with write access${also} can use \`/docmend ${command.name}\`.` };
  }
  if (command.name === "forget") return { reply: await forget(action, command.id) };
  if (!pull?.open) {
    const taught =
      pull && canWrite && command.name === "reject" && (await rejectClosed(action, pull, command));
    return { reply: paragraphs("This pull request is closed, so docmend leaves it as it is.", taught) };
  }
  if (isProposal(pull, await action.github.self(), action.name)) {
    if (!canWrite) return { reply: "Only someone with write access can change a proposal." };
    const reply = await runProposalCommand(action, pull, command);
    if (reply !== null) return { reply };
  }

  if (command.name === "review") {
    const outcome = await reviewPull(action, pull, { byCommand: true });
    const details = outcome.results.length > 0 ? " The summary has the details." : "";
    const reply = outcome.summary ? `Reviewed afresh. ${inert(outcome.message)}.${details}` : outcome.message;
    return { reply, outcome };
  }
  if (command.name === "update") {
    return action.hasModel ? update(action, pull, command.wish) : { reply: NO_MODEL };
  }
  const run = await openPullRequest(action, pull);
  if (run?.ownedByOtherStep) return { reply: SET_NAME };
  if (!run?.posted.summary) return { reply: run?.posted.memory.drift ? NO_DRIFT_FOUND : NOT_REVIEWED };

  const at = comment.threadId === null ? comment.id : Infinity;
  if (command.name !== "ask" && command.name !== "revise") {
    const order = { ...command, by, at };
    return command.name === "apply" ? apply(run, order) : reject(run, order, canWrite);
  }
  const { models } = run.pipeline;
  if (!models) return { reply: NO_MODEL };
  return command.name === "ask" ? ask(run, models, command, comment) : revise(run, models, command, at);
}

/** `/docmend update` follows the change afresh. It commits nothing, since a draft is there to be read first. */
async function update(action: Action, pull: Pull, wish: string): Promise<Done> {
  const outcome = await reviewPull(action, pull, { wish });
  if (!outcome.summary) return { reply: outcome.message, outcome };
  const findings = outcome.results.flatMap((result) => result.findings).filter(isDrift);
  const fixes = fixesOf(findings);
  const reply = paragraphs(
    fixes.length > 0
      ? `The summary has ${count(fixes.length, "fix", "fixes")} for the docs. To commit, use ${applyCommand(fixes)}.`
      : `docmend has nothing to write for this${wish ? "" : " change. Try a wish that says what belongs where"}.`,
    `${inert(outcome.message)}.`,
    ...outcome.warnings.slice(0, 3).map((warning) => inert(warning)),
  );
  return { reply, outcome };
}
