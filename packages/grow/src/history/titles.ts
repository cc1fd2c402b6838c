import { type CutOptions, isCut, titleOfCut } from "@primlink/core";

const NUMBER = String.raw`(\d+(?:\.\d+)?(?:e[-+]?\d+)?)`;
/** ReporTree writes `MST-7x1.0` or `single-7x1.0`, and its threshold is the product. */
const REPORTREE = new RegExp(`^(?:MST|single)-${NUMBER}x${NUMBER}$`, "i");
/** HierCC writes `HC5`. People write `7`, `t7`, `threshold 7` and `7 alleles`. */
const THRESHOLD = new RegExp(
  `^(?:height|threshold|thr|cutoff|distance|HC|AD|SNP|[hdt])?[ _-]?${NUMBER}(?:[ _-]?(?:alleles?|AD|SNPs?))?$`,
  "i",
);
const OUR_OWN = new RegExp(`^(?:k_(\\d+)|height_${NUMBER})?(?:(?:^|_)min_size_(\\d+)(_noise)?)?$`);
/** The title of a plugin's cut, such as `hdbscan_min_size_15`. */
const PLUGINS = /^[a-z][\w:-]*_(k|height|min_size)_\d/;

/** The title of the cut that a column's header stands for, if it stands for one. */
export function titleOfHeader(header: string): string | undefined {
  const cut = cutOfTitle(header);
  if (cut) return titleOfCut(cut);
  const [, threshold, factor = 1] = REPORTREE.exec(header) ?? THRESHOLD.exec(header) ?? [];
  // Rounded, so that 3x0.1 is 0.3.
  if (threshold) return titleOfCut({ height: Number((+threshold * +factor).toPrecision(15)) });
  return PLUGINS.test(header) ? header : undefined;
}

/** Whether a cut is by a height alone, so that its clusters do not depend on what lies outside them. */
export function isByHeight(cut: CutOptions): boolean {
  return !isCut(cut) && cut.height !== undefined && !cut.minSize;
}

/** Whether a header is that of GrapeTree's or HierCC's clusters, which are not those of single linkage. */
export function isOtherMethod(header: string): boolean {
  return /^(MST-|HC[ _-]?)\d/i.test(header);
}

/** The cut by height, k or minimum size that has a title. */
export function cutOfTitle(title: string): CutOptions | undefined {
  const [, k, height, minSize, noise] = OUR_OWN.exec(title) ?? [];
  const numbers = Object.entries({ k, height, minSize }).flatMap(([key, text]) =>
    text ? [[key, +text]] : [],
  );
  return numbers.length > 0 ? { ...Object.fromEntries(numbers), ...(noise && { noise: true }) } : undefined;
}
