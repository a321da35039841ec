const ADDRESS = /(?:(?:https?|ftp):\/\/|(?<=[("'<])\/\/(?=\w)|\bwww\.)[^\s<>"'`()[\]\\]+/gi;

/** Web addresses in the text, without the punctuation that follows them. */
export function addressesIn(text: string): string[] {
  return (text.match(ADDRESS) ?? []).map((address) => address.replace(/[.,;:!?*_/]{1,9}$/, ""));
}
