import { PRODUCTS } from "./products.js";
import { sight, type Sighting } from "./sighting.js";

const BY_IMAGE = new Map(PRODUCTS.map((product) => [product.image, product]));

const USES = /^(?:- )?uses: ["']?([\w-]+\/[\w.-]+)[\w./-]*@([\w.-]+)["']?(?: +# ?(\S+))?/;
/** The official actions need no `uses:` to be recognised, as in "add `actions/cache@v4`". */
const OFFICIAL_ACTION = /^(actions\/[\w-]+)@(v[\d.]+)$/;
const TAKES_IMAGE = /^(?:FROM |(?:- )?(?:image|container): )|\b(?:docker|podman) (?:run|pull) /;
const IMAGE = /[ "']([a-z]+):(\d{1,2}(?:\.\d+){0,2})(?=$|[ "'@-])/g;
const RUNTIME = /^(node|python|go|ruby|php)-version: (.+)/;

/** Actions, container images and runtimes in one trimmed line of a workflow, a Dockerfile or a shell. */
export function usedBy(line: string): Sighting[] {
  const [, action, ref = "", comment] = USES.exec(line) ?? OFFICIAL_ACTION.exec(line) ?? [];
  if (action) return sight("action", action, /^[\da-f]{40}$/.test(ref) ? comment : ref);

  const [, runtime, values = ""] = RUNTIME.exec(line) ?? [];
  if (runtime) {
    const versions = values.split(/[#$]/)[0]?.match(/(?<![\w.-])\d{1,2}(?:\.\d+){0,2}/g) ?? [];
    return versions.flatMap((version) => sight("eol", runtime === "node" ? "nodejs" : runtime, version));
  }

  if (!TAKES_IMAGE.test(line)) return [];
  return [...line.matchAll(IMAGE)].flatMap(([, image = "", tag]) => {
    const product = BY_IMAGE.get(image);
    return product ? sight(product.source, product.name, tag) : [];
  });
}
