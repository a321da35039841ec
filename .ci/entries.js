// What ncc builds. It takes one entry, so this one loads either of docmend's two, and they share their code.
export const action = () => import("../src/action.ts");
export const cli = () => import("../src/cli.ts");
