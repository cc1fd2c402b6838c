declare module "virtual:cities" {
  const csv: string;
  export default csv;
}

declare module "virtual:plugins" {
  const plugins: readonly import("@primlink/core").Plugin[];
  export default plugins;
}

declare module "virtual:offer" {
  const offer: import("./offer.js").Offer;
  export default offer;
}
