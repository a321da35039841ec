import { action } from "./docmend.js";

await action();
