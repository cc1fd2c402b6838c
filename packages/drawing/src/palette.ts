/** For clusters: Paul Tol's "muted" scheme, which is made to stay distinct under colour blindness. The palest come last. */
export const PALETTE: readonly string[] = [
  "#332288",
  "#cc6677",
  "#117733",
  "#aa4499",
  "#999933",
  "#44aa99",
  "#882255",
  "#88ccee",
  "#ddcc77",
];

/** For the values of a column: Okabe and Ito's seven, then five that differ from those in lightness. */
export const CATEGORIES: readonly string[] =
  "#0072b2 #e69f00 #009e73 #d55e00 #56b4e9 #cc79a7 #f0e442 #000000 #7f3c8d #b2df8a #8c510a #ffc8c8".split(
    " ",
  );
/** For bands of numbers and dates: viridis. */
export const RAMP: readonly string[] =
  "#440154 #46327e #365c8d #277f8e #1fa187 #4ac16d #a0da39 #fde725".split(" ");
