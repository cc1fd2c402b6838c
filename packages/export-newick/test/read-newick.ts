const TOKEN = /'((?:[^']|'')*)'|:([^,();]+)|([(),;])|([^\s'(),:;[\]]+)/gy;

/** Reads Newick strictly, and returns the leaves from left to right, each with its distance from the root. */
export function readNewick(text) {
  const nodes = [];
  let parent = null;
  let latest = null;
  let read = 0;
  for (const [token, quoted, length, mark, bare] of text.matchAll(TOKEN)) {
    read += token.length;
    if (length !== undefined) latest.length = Number(length);
    else if (mark === ")") [latest, parent] = [parent, parent.parent];
    else if (mark !== "," && mark !== ";") {
      latest = { label: quoted?.replaceAll("''", "'") ?? bare, parent, length: 0 };
      nodes.push(latest);
      if (mark === "(") parent = latest;
    }
  }
  if (parent || text.slice(read - 1) !== ";\n") throw new Error(`Not Newick at character ${read}`);
  for (const node of nodes) node.depth = node.length + (node.parent?.depth ?? 0);
  return nodes.filter((node) => node.label !== undefined);
}
