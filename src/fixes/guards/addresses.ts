const ADDRESS = /(?:(?:https?|ftp):\/\/|(?<=[("'<])\/\/(?=\w)|\bwww\.)[^\s<>"'`()[\]\\]+/gi;
const OWN_MACHINE = /^https?:\/\/localhost(?::\d+)?(?:[/?#]|$)/i;

/** Addresses of other machines in the text, without the punctuation that follows them. */
export function addressesIn(text: string): string[] {
  return (text.match(ADDRESS) ?? [])
    .map((address) => address.replace(/[.,;:!?*_/]{1,9}$/, ""))
    .filter((address) => !OWN_MACHINE.test(address));
}
