// Lantern is made up, and its pages have faults on purpose. docmend reads this file and never runs it.
export default {
  title: "Lantern",
  cleanUrls: true,
};
