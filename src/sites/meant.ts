// What a broken link was meant to reach.
import { MARKDOWN } from "../config/pages.js";
import { cachedWeakly } from "../document/groups.js";
import { encoded, within, type Address } from "../repository/address.js";
import { nearNames, only } from "../repository/near.js";
import { nameOf } from "../repository/tree.js";
import { linkTo, reached } from "./link-to.js";
import type { Router } from "./router.js";
import { endsLike } from "./routes.js";
import { holds } from "./site.js";

/** What a link may have meant. `clue` says how it was found. */
export interface Meant {
  written: string;
  file: string;
  clue: "case" | "slip" | "path" | "name";
}

const ENDING = /\.(?:mdx?|markdown|html?)$/i;
const LANGUAGE = /(?<=^|\/)[a-z]{2}(?:[-_][a-z]{2,4})?(?=\/)/i;
/** One name in hundreds of folders is no clue, and trying them all is slow. */
const MAX_NAMESAKES = 200;

const nearNamesOn = cachedWeakly((router: Router) =>
  nearNames(
    [...router.tree.paths, ...router.table().keys()]
      .flatMap((path) => path.split("/"))
      .map((name) => name.replace(ENDING, "")),
  ),
);

/** The one target that a broken link clearly meant. */
export function meantBy(router: Router, page: string, address: Address): Meant | undefined {
  const based = encoded(router.site.base + address.target);
  const underBase = address.target.startsWith("/") ? reached(router, page, address, based) : undefined;
  if (underBase !== undefined) return { written: based, file: underBase, clue: "path" };
  const slips = slipsOf(router, page, address);
  const recased = slips.filter(({ clue }) => clue === "case");
  if (recased.length > 0) return only(recased);
  const { files, clue } = namesakesOf(router, page, address);
  const moved = files.flatMap((file) => {
    const written = linkTo(router, page, address, file);
    return written === undefined ? [] : { written, file, clue };
  });
  const all = [...new Map([...moved, ...slips].map((meant) => [meant.file, meant])).values()];
  // A file of the very name elsewhere is a rival only to a slip in that name.
  const inFolder = only(slips.filter(({ file }) => nameOf(file) === nameOf(address.target)));
  return inFolder ?? only(all.filter(({ file }) => file !== page));
}

/** The targets that differ from the written one by a slip in one segment, or by letter case throughout. */
function slipsOf(router: Router, page: string, address: Address): Meant[] {
  const { site, tree } = router;
  const near = nearNamesOn(router);
  const segments = address.target.split("/");
  const slips = segments.flatMap((segment, n) => {
    const own = ENDING.exec(segment)?.[0] ?? "";
    const endings = MARKDOWN.test(own) ? new Set([own, ".md", ".mdx", ".markdown"]) : [own];
    return near(segment.replace(ENDING, "")).flatMap((name) =>
      [...endings].map((ending) => segments.map((one, at) => (at === n ? name + ending : one)).join("/")),
    );
  });
  const recased = site.files(page, address).flatMap((path) => tree.recased(path) ?? []);
  const ways = [
    ...slips.map(encoded),
    ...recased.flatMap((file) => linkTo(router, page, address, file) ?? []),
  ];
  const found = ways.flatMap((written): Meant[] => {
    const file = reached(router, page, address, written);
    const clue = written.toLowerCase() === encoded(address.target).toLowerCase() ? "case" : "slip";
    return file === undefined ? [] : [{ written, file, clue }];
  });
  return [...new Map(found.reverse().map((meant) => [meant.file, meant])).values()];
}

/** The files that go by the target's name: those whose path ends with all of it, if any do. */
function namesakesOf(
  { site, tree }: Router,
  page: string,
  address: Address,
): { files: string[]; clue: "path" | "name" } {
  const { target, names } = address;
  const tail = `/${(within(site.base, target) ?? target).replace(/^(?:\.{0,2}\/)+/, "")}`;
  const all = tree.named(nameOf(target)).filter((file) => names === "asset" || MARKDOWN.test(file));
  const onSite = all.filter((file) => names === "asset" || site.content.length === 0 || holds(site, file));
  const language = (path: string): string | undefined => LANGUAGE.exec(path)?.[0];
  const wanted = language(tail) ?? language(page);
  const inLanguage = onSite.filter((file) => language(file) === wanted);
  const files = all.length > MAX_NAMESAKES ? [] : inLanguage.length > 0 ? inLanguage : onSite;
  const whole = files.filter((file) => endsLike(file, tail));
  if (/^\/(?:(?:_?index|readme)\.\w+)?$/i.test(tail)) return { files: [], clue: "name" };
  return whole.length > 0 && tail.lastIndexOf("/", tail.length - 2) > 0
    ? { files: whole, clue: "path" }
    : { files, clue: "name" };
}
