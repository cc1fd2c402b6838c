import { type CutOptions, titleOfCut } from "@primlink/core";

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

/** The cut by height, k or minimum size that has a title. */
export function cutOfTitle(title: string): CutOptions | undefined {
  const [, k, height, minSize, noise] = OUR_OWN.exec(title) ?? [];
  const numbers = Object.entries({ k, height, minSize }).flatMap(([key, text]) =>
    text ? [[key, +text]] : [],
  );
  return numbers.length > 0 ? { ...Object.fromEntries(numbers), ...(noise && { noise: true }) } : undefined;
}
