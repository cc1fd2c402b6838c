/** Makes a search of labels that ignores case and accents. It gives the matching items, exact matches first. */
export function createSearch(size: number, labelOf: (item: number) => string): (query: string) => Int32Array {
  let folded: string[] | undefined;
  return (query) => {
    folded ??= Array.from({ length: size }, (_, item) => fold(labelOf(item)));
    const wanted = fold(query.trim());
    const exact: number[] = [];
    const partial: number[] = [];
    for (const [item, label] of folded.entries()) {
      if (label.includes(wanted)) (label === wanted ? exact : partial).push(item);
    }
    return Int32Array.from(exact.concat(partial));
  };
}

function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
}
