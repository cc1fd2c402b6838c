/** A column's name as lower-case words, however they were joined. */
export function toWords(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** Whether a name is that of an index which R or pandas added. */
export function isIndexName(name: string): boolean {
  return /^(|#|Unnamed: \d+(\.\d+)?|\.\.\.1|_row|__index_level_\d__)$/.test(name);
}

/** Whether a name says outright that its column identifies rows. */
export function saysId(name: string): boolean {
  return /(^| )(id|uuid|identifier)$|^id |^(row|sample|user|item|object|patient|subject)id$/.test(
    toWords(name),
  );
}

const ID_NOUNS =
  /^(index|idx|key|no|nr|row ?(names?|number)?|(\w+ )?(name|label|code|accession)|zip(code)?|postcode|fips|(sample|isolate|strain|specimen|subject|patient|genome|item|record|case)( (no|nr|number))?|file(name)?|[fi]id)$/;

/** Whether a name is one that columns of identifiers have. */
export function isIdName(name: string): boolean {
  return isIndexName(name) || saysId(name) || /^((cg)?ST|#Name)$/.test(name) || ID_NOUNS.test(toWords(name));
}

/** Whether a name is a usual one for latitude. */
export function isLatitudeName(name: string): boolean {
  return /(^| )(lat|latitude|breitengrad)( |$)|^(decimallatitude|latitud)$/.test(toWords(name));
}

/** Whether a name is a usual one for longitude. */
export function isLongitudeName(name: string): boolean {
  return /(^| )(lon|lng|long|longitude|längengrad)( |$)|^(decimallongitude|longitud)$/.test(toWords(name));
}

/** Whether two names are those of an edge's ends, such as "from" and "to", or "id1" and "id2". x1 and x2 are variables. */
export function areEndNames(first: string, second: string): boolean {
  const [a, b] = [toWords(first), toWords(second)];
  const stem = a.slice(0, -1);
  const haveOneStem =
    stem === b.slice(0, -1) && /^(12|ab|ij|uv|lr)$/.test(a.slice(-1) + b.slice(-1)) && !/^([xv]1|1)$/.test(a);
  return haveOneStem || /^(from,to|source,target|src,dst|query.*,ref.*|ref.*,query.*)$/.test(`${a},${b}`);
}

/** Whether a name is a usual one for the length of an edge. */
export function isDistanceName(name: string): boolean {
  return /(^| )(dists?|distances?|dissimilarity|snps?|diffs?|differences)( |$)/.test(toWords(name));
}

/** Whether a name says that its values rise with likeness. Some, such as "jaccard", are also given to distances. */
export function judgeSimilarityName(name: string): "likely" | "possible" | undefined {
  const words = toWords(name);
  if (isDistanceName(name)) return undefined;
  if (
    /(^| )(sim|similarity|similarities|(fast |ortho )?ani[bm]?|aai|[pf]?ident|identity|(pct|percent|perc|seq) ?id|d ?ddh|relatedness|likeness|cor|corr|correlation|containment|r2|pi hat|kinship|affinity)( |$)/.test(
      words,
    )
  )
    return "likely";
  return /(^| )(\w*score|\w*sim|jaccard|cosine|cos|tanimoto|dice|jaro\w*|pearson|spearman|r|rho|overlap|iou|ibs|dst|match|prob|probability|confidence|strength|shared)( |$)/.test(
    words,
  )
    ? "possible"
    : undefined;
}

/** Whether a name says how often something happened. Two items that often meet are near, but their differences are counted too. */
export function isCountName(name: string): boolean {
  return (
    !isDistanceName(name) && /(^| )(counts?|freq|frequency|(co ?)?occurrences?)$|^n$/.test(toWords(name))
  );
}

/** Whether a name is that of a vector's element, such as "v[0]". */
export function isElementName(name: string): boolean {
  return /\[\d+\]$/.test(name);
}

/** Whether a name is a usual one for an embedding. */
export function isVectorName(name: string): boolean {
  return /embed|vector|(^|[._])(emb|vec|values)$/i.test(name);
}

/** Whether a name is a usual one for a hash whose bits are compared. */
export function isHashName(name: string): boolean {
  return /hash(es)?( |$)|(^| )(fingerprint|fp|ecfp\d?|maccs|morgan|pdq|hex)( |$)/.test(toWords(name));
}

/** Whether a name is that of a checksum, which is equal to another or not. Its bits say nothing of likeness. */
export function isDigestName(name: string): boolean {
  return /(^| )(md5|sha ?\d*|crc ?\d*|blake\w*|checksum|digest|etag)(sum)?( |$)/.test(toWords(name));
}

/** Whether a name is a usual one for the body of a document. */
export function isBodyName(name: string): boolean {
  return /^((raw|full|page|clean) )?(texts?|contents?|body|documents?|sentences?|strings?)$/.test(
    toWords(name),
  );
}

/** Whether a name is a usual one for any column of text. */
export function isTextName(name: string): boolean {
  return isBodyName(name) || /^((\w+ )?names?|titles?|address(es)?|descriptions?)$/.test(toWords(name));
}

/** The words that tell the two ends of a pair apart. */
const SIDES =
  /^(1,2|0,1|a,b|i,j|u,v|l,r|x,y|left,right|ltable,rtable|first,second|from,to|(source|src|in|input|origin|orig),(target|dst|dest|destination|near|nearest)|(query|q|),(subject|s|hit|target|t|ref|reference|db|match|matched|neighbou?r|near|nn|other|duplicate|dup|2)|(ref|reference),query)$/;

/** Whether two names are those of items on two sides, such as "query" and "reference" or "id_l" and "id_r". */
export function areItemNames(first: string, second: string): boolean {
  const [a, b] = [first, second].map((name) =>
    toWords(name)
      .replace(/^([qst])(seqid|acc(ver)?)$/, "$1 id")
      .replace(/(?<=\p{L})(?=\d$)/u, " ")
      .split(" "),
  );
  const stem = a.filter((word) => b.includes(word)).join(" ");
  const sides = [a.filter((word) => !b.includes(word)), b.filter((word) => !a.includes(word))];
  if (sides[0].length > 1 || sides[1].length !== 1 || !SIDES.test(sides.join())) return false;
  if (stem === "") return /^(from|source|src|query|ref|reference|left)$/.test(a[0]);
  return (
    isIdName(stem) ||
    /(^| )(node|vertex|seq|sequence|doc|document|rec|image|img|ind|indiv|individual|point|path|level)$/.test(
      stem,
    )
  );
}

/** Whether a name is a usual one for a whole number that is measured, or for an end of a range. */
export function isMeasureName(name: string): boolean {
  return /^[xyz]$|(^| )(t?min|t?max|low|high|start|end|before|after|pre|post|age|year|month|day|count|score|rating|n|num)\d*( |$)/.test(
    toWords(name),
  );
}

/** Whether a name is a usual one for a number that describes a gene or a taxon, beside its counts in samples. */
export function isAnnotationName(name: string): boolean {
  return /^(chr|chrom|chromosome|pos|position|start|end|stop|(\w+ )?length|taxid|(base )?mean|average|sum|[pq] ?(value|val|adj))$/.test(
    toWords(name),
  );
}

/** Whether a label is what a spreadsheet calls its row of sums. */
export function isTotalName(label: string): boolean {
  return /^((grand )?totals?|summe|gesamt):?$/i.test(label);
}
