export { canRemake, locateWorker, refuseInWorker } from "./host.js";
export { type Parcel, packMetric, unpackMetric } from "./parcel.js";
