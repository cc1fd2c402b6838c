export { analyse, type Preparation, prepare } from "./analyse.js";
export { groups } from "./groups.js";
export { type Bundle, Catalog } from "./plugins/catalog.js";
export type { Kind, Part } from "./plugins/part.js";
export { answer, type Companion, type Cutting, type Input, type Request } from "./request.js";
export type { Result } from "./result.js";
