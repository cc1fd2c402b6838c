export { areCounts } from "./clusters/levels.js";
export { namePlaces, plotPlaces, withMap } from "./projection/places.js";
export type { Projection } from "./projection/projection.js";
export { unfold } from "./projection/unfold.js";
