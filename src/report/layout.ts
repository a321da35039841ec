export { fitted, table } from "./prose.js";
