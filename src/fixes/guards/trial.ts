// Runs the checks on the repository as fixes would leave it, to see which links they break and which faults they add.
import { checkerIn, checkOf } from "../../checks/check.js";
import { frontMatterOf } from "../../checks/links/breakage.js";
import { brokenBy } from "../../checks/links/broken-by-change.js";
import type { CheckNote } from "../../checks/note.js";
import type { Config } from "../../config/schema.js";
import { cached } from "../../document/calls.js";
import { groupBy, surplus } from "../../document/collections.js";
import { protectedBlocks } from "../../document/ignore.js";
import { positionOf, reread, type StoredPage } from "../../document/index-page.js";
import { linksOf } from "../../document/inline.js";
import type { Block, Page } from "../../document/page.js";
import { addressOf } from "../../repository/address.js";
import type { Repository } from "../../repository/repository.js";
import { isDocs } from "../../sites/pages.js";
import type { Snapshot } from "../../sites/sites.js";
import { View, viewOf } from "../../sites/view.js";
import { assemble, type Revision } from "../assemble.js";
import { withCorrections } from "../corrections.js";
import { withoutEntries } from "../entries.js";
import { editOn, withText, type Edit, type Fix } from "../fix.js";
import { joinEdits } from "../join.js";
import { lostAnchors } from "./anchors.js";

/** A finding that is not there now. Its page, block and line are those before the fixes. */
export interface AddedFinding {
  page: StoredPage;
  block: Block;
  line: number;
  description: string;
  /** It is on a link that works now. */
  wasWorking: boolean;
}

/** A check's note on a page as the fixes leave it. */
interface Noted {
  revision: Revision;
  note: CheckNote;
}

/** A heading at any depth, an id, a label, a definition or an include: what links in other blocks may depend on. */
const MAY_BE_LINKED =
  /^[\s>*+-]*(?:#{1,6} |[=-]{2,}$)|<h\d|(?:id|name|anchor)\s*=|\{:? ?[^{}\n]{0,100}#|\)=$|:(?:name|label):|\]:|include|--8<--|\.mdx?["']/im;

const reachesFurther = (fix: Fix): boolean =>
  fix.some(
    ({ block, content }) => block.kind === "frontmatter" || MAY_BE_LINKED.test(`${block.text}\n${content}`),
  );

export class Trial {
  constructor(
    private readonly repository: Repository,
    private readonly config: Config,
    private readonly isPage: (path: string) => boolean,
  ) {}

  /**
   * The fix, with an edit for each block whose links it breaks and code can mend. Where one of the `others` already
   * takes out a link to what this one removes, the two go in together.
   */
  async withLinks(fix: Fix, others: readonly Fix[]): Promise<Fix> {
    const removed = new Set(fix.filter(({ op }) => op === "remove").flatMap(lostAnchors));
    const broken = await this.brokenLinks(assemble([fix]));
    let linked = fix;
    for (const own of groupBy(broken, ({ revision, note }) => revision.after.path + note.blockId).values()) {
      if (!own[0]) continue;
      const { before, after, origins } = own[0].revision;
      const at = positionOf(after, own[0].note.blockId);
      const [block, origin] = [after.blocks[at], origins[at]];
      if (!block || !origin || origin.edit?.op === "add" || protectedBlocks(before).has(origin.block.id)) {
        continue;
      }
      const notes = own.map(({ note }) => note);
      const place = { page: before, block: origin.block };
      const unlinks = (edit: Edit | undefined): boolean =>
        edit !== undefined && !notes.some(({ line }) => keepsLinks(edit.content, block, line));
      const helper =
        removed.size > 0 && others.find((other) => other !== fix && unlinks(editOn(other, place)));
      const lines = new Set(notes.map(({ line }) => line - block.startLine));
      const mended = withCorrections(after.path, block, block.text, notes);
      const text = withoutEntries({ ...block, text: mended }, lines, removed);
      if (helper) linked = joinEdits([...linked, ...helper]) ?? linked;
      else if (text === "") {
        linked = joinEdits([...linked, { ...place, op: "remove", content: "" }]) ?? linked;
      } else linked = withText(linked, before, origin.block, text);
    }
    return linked;
  }

  /** On the edited pages, and on those that link to them. The fixes must have passed the guard of structure. */
  async findingsAddedBy(fixes: readonly Fix[]): Promise<AddedFinding[]> {
    const revisions = assemble(fixes);
    const everywhere = fixes.some(reachesFurther);
    const [viewBefore, viewAfter] = [this.viewWith(revisions, "before"), this.viewWith(revisions, "after")];
    const broken = everywhere ? await this.brokenLinks(revisions, viewBefore, viewAfter) : [];
    const added = revisions.map(async (revision): Promise<Noted[]> => {
      const { before, after, origins } = revision;
      const wanted = after.blocks.filter((_, at) => everywhere || origins[at]?.edit);
      const notes = await checkerIn(viewAfter, this.config)(after, new Set(wanted.map(({ id }) => id)));
      if (notes.length === 0) return [];
      const allIds = new Set(before.blocks.map(({ id }) => id));
      const known = await checkerIn(viewBefore, this.config)(before, allIds);
      const now = (note: CheckNote): string => faultOf(note, placeBefore({ revision, note }).block.id);
      const then = (note: CheckNote): string => faultOf(note, note.blockId);
      const fresh = new Set(surplus(notes.map(now), known.map(then)));
      return notes.filter((note) => fresh.has(now(note))).map((note) => ({ revision, note }));
    });
    const all = [...broken, ...(await Promise.all(added)).flat()];
    return all.map((one, n) => ({
      ...placeBefore(one),
      description: one.note.description,
      wasWorking: n < broken.length,
    }));
  }

  /** A new target in a template tag must be known to exist, since some generators stop the build at one that doesn't. */
  async unknownTarget(fix: Fix): Promise<string | undefined> {
    for (const { op, page, block, content } of fix) {
      const had = new Set(linksOf(block).map(({ url }) => url));
      for (const link of op === "remove" ? [] : linksOf(reread(page.path, block, content))) {
        if (link.kind !== "tag" || had.has(link.url)) continue;
        const address = addressOf(link);
        const trace = address && (await (await viewOf(this.repository, this.config)).trace(page, address));
        if (trace?.reach.to !== "file") return link.url;
      }
    }
    return undefined;
  }

  /** Other pages are searched only for an id or a route that is lost. */
  private async brokenLinks(
    revisions: readonly Revision[],
    before = this.viewWith(revisions, "before"),
    after = this.viewWith(revisions, "after"),
  ): Promise<Noted[]> {
    const { repository, config, isPage } = this;
    const edited = new Map(revisions.map((revision) => [revision.after.path, revision]));
    const views = { before: await before(), after: await after(), moved: new Map() };
    const isOther = (path: string): boolean => !edited.has(path) && isPage(path);
    const { notes } = await brokenBy(views, revisions, { repository, config, isOther });
    const found = [...notes].map(async ([path, all]) => {
      const page =
        !edited.has(path) && (await isDocs(repository, config, path)) && (await repository.page(path));
      const revision = page ? unchanged(page) : edited.get(path);
      return revision ? all.map((note) => ({ revision, note })) : [];
    });
    return (await Promise.all(found)).flat();
  }

  /** It is not made until a link needs it. */
  private viewWith(revisions: readonly Revision[], side: "before" | "after"): () => Promise<View> {
    const { repository, config } = this;
    const pages = new Map<string, Page>(revisions.map((revision) => [revision[side].path, revision[side]]));
    const source: Snapshot = {
      list: () => repository.list(),
      text: async (path) => pages.get(path)?.source ?? repository.text(path),
      page: async (path) => pages.get(path) ?? repository.page(path),
    };
    // Routes come from front matter, so while that stays, so does all that is known of the sites.
    const sameRoutes = revisions.every((one) => frontMatterOf(one[side]) === frontMatterOf(one.before));
    return cached(
      async () => new View((await viewOf(sameRoutes ? repository : source, config)).sites, source.page),
    );
  }
}

/** Whether `text` still has every link that the block has on this line. */
const keepsLinks = (text: string, block: Block, line: number): boolean =>
  linksOf(block).every((link) => link.line !== line || text.includes(link.url));

const unchanged = (page: StoredPage): Revision => ({
  before: page,
  after: page,
  origins: page.blocks.map((block) => ({ block, edit: undefined })),
});

/** A block that had a faulty sample and still has one has no more findings, though the words may differ. */
const faultOf = ({ metric, description }: CheckNote, blockId: string): string =>
  `${blockId} ${checkOf(metric)?.rerun ? metric : description}`;

function placeBefore({ revision, note }: Noted): Pick<AddedFinding, "page" | "block" | "line"> {
  const at = positionOf(revision.after, note.blockId);
  const [now, block] = [revision.after.blocks[at], revision.origins[at]?.block];
  if (!now || !block) throw new Error(`${revision.after.path} has no block ${note.blockId}`);
  const line = Math.min(block.endLine, block.startLine + note.line - now.startLine);
  return { page: revision.before, block, line };
}
