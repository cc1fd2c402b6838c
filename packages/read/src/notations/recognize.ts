// How each notation begins. Every text is put to these tests, so they stand apart from the readers, which load on demand.

/** Whether a text begins as NEXUS does. */
export function isNexus(head: string): boolean {
  return /^\s*#nexus\b/i.test(head);
}

/** Whether a text begins with a FASTA record, and not with a column named ">50". */
export function isFasta(head: string): boolean {
  return /^(\s*\n|[;#].*\n)*? *>.*(\n\s*[^,;\t\n]*\t*(\n|$)|$)/.test(
    head
      .slice(0, 4096)
      .replace(/\n\s*\n/g, "\n")
      .trimStart(),
  );
}

/** Whether a text begins with the numbers of sequences and of sites, and then a name and letters. */
export function isPhylipAlignment(head: string): boolean {
  return /^\s*[1-9]\d*[ \t]+[1-9]\d*([ \t]+[IS])?[ \t]*\n\s*\S.{0,100}?[\sa-z][a-z?*-]([a-z?*.\s-]*$|[a-z?*. -]*\n)/i.test(
    head,
  );
}

/** Whether some lines are a count alone, and then names with distances. */
export function isPhylip([first = "", ...rest]: readonly string[]): boolean {
  if (
    !/^\s*[1-9]\d*\s*$/.test(first) ||
    !rest
      .slice(0, 2)
      .some((line) => /\S\s+([\d.]|NA\b)|^.{10}\d+\.\d+$/.test(line) && /[\s\p{L}]/u.test(line.trim()))
  )
    return false;
  // A bare triangle also starts with one number, but its next line is not a name.
  const [name, ...values] = rest[0].trim().split(/\s+/, 3);
  return !isNumeral(name) || values.length !== 1 || Number(values[0]) === 0;
}

/** Whether a word is written as a distance, good or bad. */
export function isNumeral(word: string): boolean {
  return /^([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan?)$/i.test(word);
}

/** Whether a text begins with the banner of Matrix Market. */
export function isMatrixMarket(head: string): boolean {
  return /^\s*\S{0,10}%MatrixMarket\b/i.test(head);
}

/** Whether a text begins as Weka's tables do, after any comments. */
export function isArff(head: string): boolean {
  return /^(\s*%.*\n)*\s*@relation\s/i.test(head) && /^\s*@attribute\s/im.test(head);
}

/** Whether a text is chemfp's fingerprints, whose header may be left out. */
export function isFps(head: string, fileName = ""): boolean {
  return (
    /^#(FPS1\b|num_bits=\d)/.test(head) || (/\.fps(\.gz)?$/i.test(fileName) && /^[\da-f]+\t/im.test(head))
  );
}

/** Whether lines are a target and then pairs such as 3:0.5. One pair may be a time, or a place on a chromosome. */
export function isSvmlight(head: string, fileName = ""): boolean {
  const lines = head.slice(0, 1 << 16).split("\n", 50);
  const rows = lines.flatMap((line) =>
    /^\s*(#|$)/.test(line) ? [] : [line.replace(/#.*/, "").trim().split(/\s+/, 20)],
  );
  if (head.length > 1 << 16 && lines.length < 50) rows.at(-1)?.pop(); // It may be cut short.
  const pairs = rows.map((words) =>
    words.filter((word, at) => (at > 0 || word.includes(":")) && !word.startsWith("qid:")),
  );
  const isPair = (word: string) => /^\d+:/.test(word) && isNumeral(word.slice(word.indexOf(":") + 1));
  if (pairs.flat().length === 0 || !pairs.slice(0, 3).flat().every(isPair)) return false;
  if (/\.(lib)?svm(light)?(\.gz)?$/i.test(fileName)) return true;
  return pairs.some((words) =>
    words.some(
      (word) => isPair(word) && !/^\d\d?:[0-5]\d$/.test(word) && (words.length > 1 || word.includes(".")),
    ),
  );
}
