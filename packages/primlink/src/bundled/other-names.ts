const ofBinary = (name: string) =>
  `${name} ranks rows of 0 and 1 as hamming does, and so gives the same tree at other heights.`;
const ofSets = (name: string) =>
  `${name} ranks rows of 0 and 1 as jaccard does, and so gives the same tree at other heights.`;

/** What to say to someone who asks for a metric by its name in SciPy or scikit-learn. */
export const OTHER_NAMES: Readonly<Record<string, string>> = {
  braycurtis: "Bray–Curtis is ml:sorensen.",
  cityblock: "It is manhattan.",
  l1: "It is manhattan.",
  l2: "It is euclidean.",
  infinity: "It is chebyshev.",
  sqeuclidean: "It is ml:squaredEuclidean.",
  seuclidean: "It is euclidean with `standardize`.",
  correlation: 'One less the correlation is `metric: "ml:pearsonSimilarity(convert=complement)"`.',
  jensenshannon: "It is the square root of ml:jensenShannon, which gives the same tree at other heights.",
  mahalanobis:
    "Whiten the columns first, and use euclidean. If they are uncorrelated, `standardize` does that.",
  matching: 'It is `metric: "hamming(share=true)"`.',
  rogerstanimoto: ofBinary("Rogers–Tanimoto"),
  sokalmichener: ofBinary("Sokal–Michener"),
  sokalsneath: ofSets("Sokal–Sneath"),
  kulczynski1: "It is a similarity. Its inverse is ml:kulczynski.",
  russellrao: "Russell–Rao puts a row at a distance from itself. The nearest that we have is jaccard.",
  yule: "We do not have Yule's. For rows of 0 and 1 there are jaccard, hamming and ml:dice.",
};
