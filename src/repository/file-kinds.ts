const BINARY =
  /\.(?:png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|psd|pdf|mp[34]|mov|webm|wav|ogg|woff2?|[ot]tf|eot|zip|[tg]?gz|bz2|xz|7z|jar|wasm|so|dll|exe|bin|pyc|class|db|sqlite3?)$/i;
const LOCK_FILE =
  /(?:[.-]lock(?:\.\w+|b|file)?|shrinkwrap\.(?:json|yaml)|go(?:\.work)?\.sum|Package\.resolved)$/i;
const NOT_WRITTEN_HERE = /\.(?:min\.\w+|map|snap|svg)$|(?:^|\/)(?:dist|vendor|node_modules)\//i;

/** Text that the project's people write: no binary, lock file, or vendored, minified or generated file. */
export function isOwnText(path: string): boolean {
  return !BINARY.test(path) && !LOCK_FILE.test(path) && !NOT_WRITTEN_HERE.test(path);
}
