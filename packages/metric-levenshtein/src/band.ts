// Myers' bit vectors, in Hyyrö's form, on strips of 32 rows of the table of edits. Only the columns near the diagonal
// are visited. The table never falls along a diagonal, so the one that ends in its corner gives both the distance and
// an early stop.

/** By character: a bit wherever the strip has it. */
let masks = new Int32Array(0);
/** By column: 1 where the row above the strip rises, and 2 where it falls. */
let carries = new Uint8Array(0);

/** The edits between a string and one that is no longer, or a number above `limit` if there are more than that. */
export function editsInBand(long: string, short: string, limit: number): number {
  let start = 0;
  let end = short.length;
  const excess = long.length - end;
  while (start < end && long.charCodeAt(start) === short.charCodeAt(start)) start++;
  while (start < end && long.charCodeAt(end + excess - 1) === short.charCodeAt(end - 1)) end--;
  if (masks.length === 0) masks = new Int32Array(1 << 16);
  if (carries.length < end) carries = new Uint8Array(2 * end);
  const most = Math.min(limit, end + excess - start);
  // Bands grow fourfold, so that near strings stay cheap under any limit.
  for (let band = excess + 32; 2 * band <= most; band *= 4) {
    const edits = crossStrips(long, short, start, end, band);
    if (edits <= band) return edits;
  }
  return crossStrips(long, short, start, end, most);
}

function crossStrips(long: string, short: string, start: number, end: number, limit: number): number {
  const excess = long.length - short.length;
  // A path that strays further than this from the diagonals of its two ends costs more than the limit.
  const slack = (limit - excess) >> 1;
  let edits = excess;
  for (let top = start, ready = start; top < end + excess && edits <= limit; top += 32) {
    const bottom = Math.min(top + 32, end + excess);
    const last = Math.min(bottom + slack, end);
    // Outside the band, the table is taken to rise at every step.
    while (ready < last) carries[ready++] = 1;
    for (let row = top; row < bottom; row++) masks[long.charCodeAt(row)] |= 1 << (row - top);
    edits += crossStrip(short, Math.max(top - excess - slack, start), last, top - excess);
    for (let row = top; row < bottom; row++) masks[long.charCodeAt(row)] = 0;
  }
  return edits;
}

/** How much the diagonal that enters a strip at column `corner` rises within it. */
function crossStrip(short: string, first: number, end: number, corner: number): number {
  const [table, row] = [masks, carries];
  let risesDown = -1;
  let fallsDown = 0;
  let rises = 0;
  for (let column = first; column < end; column++) {
    const carry = row[column];
    const equal = table[short.charCodeAt(column)] | (carry >> 1);
    const level = (((equal & risesDown) + risesDown) ^ risesDown) | equal | fallsDown;
    const risesAcross = fallsDown | ~(level | risesDown);
    const fallsAcross = level & risesDown;
    row[column] = (risesAcross >>> 31) | ((fallsAcross >>> 31) << 1);
    const risesAbove = (risesAcross << 1) | (carry & 1);
    risesDown = (fallsAcross << 1) | (carry >> 1) | ~(level | risesAbove);
    fallsDown = level & risesAbove;
    if (column >= corner && column < corner + 32) rises += (~level >>> (column - corner)) & 1;
  }
  return rises;
}
