// The leaves of a floor are norms. For each, an item keeps its coordinates as 32-bit floats, measured from a centre
// and scaled to about 1, and then a term, which carries the margin for rounding. To clamp a far coordinate only
// shortens its gaps. With u = 2^−24, each of these falls short of the norm of the true gaps:
//
//     SUM       Σ|a − b| = Σa + Σb − 2Σ min(a, b)     term = Σa − margin · Σ|a|
//     PRODUCTS  Σ(a − b)² = Σa² + Σb² − 2Σab          term = Σa² − margin · Σa²
//     SQUARES   √Σ(a − b)², for few axes              term = −margin · √Σa²
//     WIDEST    max |a − b|                           term = −margin · max |a|
//
// A sum of m parts is off by about m · u of their magnitudes, which are at most those of a and b together. It is
// doubled, and storing and the last steps add under 16u. The margin, (4m + 32) · u, is twice all that.
// A missing coordinate makes a sum NaN, which is taken as 0.
import { Floats, floats, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import { anchors, instructionCount, instructions, operands, rows, rowWords, strip } from "../layout";
import { PANEL, STRIP } from "../panels";

/** The kinds of leaf. src/floors/compile.ts has the same numbers, and says what an instruction holds. */
const SUM = 0;
const PRODUCTS = 1;
const SQUARES = 2;
const WIDEST = 3;
export const DIFFERS = 4;

/** Coordinates are clamped to 2^40, so that no square overflows. UNDERFLOW is more than underflow can add. */
const FURTHEST: f64 = 1099511627776;
const UNDERFLOW: f64 = 1e-30;

export function storeLeaves(item: i32, point: Span<f64>): void {
  for (let at = 0; at < instructionCount; at++) {
    const leaf = instructions.row(at, 4);
    if (leaf[0] > DIFFERS) continue;
    const target = changetype<Span<f32>>(rows.row(item, rowWords).from(leaf[1]));
    const count = leaf[2];
    const gain = 2 * operands[2 * at];
    let sum: f64 = 0,
      magnitude: f64 = 0,
      square: f64 = 0,
      widest: f64 = 0;
    for (let index = 0, axis = leaf[3]; index < count; index++, axis++) {
      // The halves cannot overflow.
      const scaled = (point[axis] / 2 - anchors[axis] / 2) * gain;
      target[index] = f32(abs(scaled) > FURTHEST ? copysign(FURTHEST, scaled) : scaled);
      const value = f64(target[index]);
      sum += value;
      magnitude += abs(value);
      square += value * value;
      if (abs(value) > widest) widest = abs(value);
    }
    const margin = f64(count + 8) / 4194304;
    let term = -margin * (leaf[0] === SQUARES ? sqrt(square) : widest);
    if (leaf[0] === SUM) term = sum - margin * magnitude;
    if (leaf[0] === PRODUCTS) term = square - margin * square;
    target[count] = leaf[0] === DIFFERS ? 0 : f32(term - (leaf[0] === SQUARES ? sqrt(UNDERFLOW) : UNDERFLOW));
  }
}

/** Writes a leaf's values for the strip and `width` columns, panel after panel. */
export function evaluateLeaf(leaf: Span<i32>, panels: Span<i32>, width: i32, target: Span<f32>): void {
  // Each call has a type of its own, so the compiler makes a loop for each kind.
  if (leaf[0] === SUM) evaluate<i8>(leaf, panels, width, target);
  else if (leaf[0] === PRODUCTS) evaluate<i16>(leaf, panels, width, target);
  else if (leaf[0] === SQUARES) evaluate<i32>(leaf, panels, width, target);
  else evaluate<i64>(leaf, panels, width, target);
}

function evaluate<Kind>(leaf: Span<i32>, panels: Span<i32>, width: i32, target: Span<f32>): void {
  const LANES = words.LANES;
  const start = strip.from(STRIP * leaf[1]);
  const terms = start.from(STRIP * leaf[2]);
  const isStep = leaf[0] === DIFFERS;
  for (let index = 0; index < width; index += PANEL, target = target.from(STRIP * PANEL)) {
    let a0 = floats.splat(0),
      b0 = a0,
      a1 = a0,
      b1 = a0,
      a2 = a0,
      b2 = a0,
      a3 = a0,
      b3 = a0;
    let panel = panels.from(index * rowWords + leaf[1] * PANEL);
    for (let rows = start; rows.at(0) !== terms.at(0); rows = rows.from(STRIP), panel = panel.from(PANEL)) {
      const a = floats.read(panel.at(0));
      const b = floats.read(panel.at(LANES));
      const x0 = floats.readSplat(rows.at(0));
      a0 = accumulate<Kind>(a0, x0, a);
      b0 = accumulate<Kind>(b0, x0, b);
      const x1 = floats.readSplat(rows.at(1));
      a1 = accumulate<Kind>(a1, x1, a);
      b1 = accumulate<Kind>(b1, x1, b);
      const x2 = floats.readSplat(rows.at(2));
      a2 = accumulate<Kind>(a2, x2, a);
      b2 = accumulate<Kind>(b2, x2, b);
      const x3 = floats.readSplat(rows.at(3));
      a3 = accumulate<Kind>(a3, x3, a);
      b3 = accumulate<Kind>(b3, x3, b);
    }
    const a = floats.read(panel.at(0));
    const b = floats.read(panel.at(LANES));
    floats.write(target.at(0), finish<Kind>(a0, terms.at(0), a, isStep));
    floats.write(target.at(LANES), finish<Kind>(b0, terms.at(0), b, isStep));
    floats.write(target.at(2 * LANES), finish<Kind>(a1, terms.at(1), a, isStep));
    floats.write(target.at(3 * LANES), finish<Kind>(b1, terms.at(1), b, isStep));
    floats.write(target.at(4 * LANES), finish<Kind>(a2, terms.at(2), a, isStep));
    floats.write(target.at(5 * LANES), finish<Kind>(b2, terms.at(2), b, isStep));
    floats.write(target.at(6 * LANES), finish<Kind>(a3, terms.at(3), a, isStep));
    floats.write(target.at(7 * LANES), finish<Kind>(b3, terms.at(3), b, isStep));
  }
}

function accumulate<Kind>(sum: Floats, x: Floats, y: Floats): Floats {
  if (alignof<Kind>() === SUM) return floats.add(sum, floats.least(x, y));
  if (alignof<Kind>() === PRODUCTS) return floats.add(sum, floats.mul(x, y));
  const gap = floats.sub(x, y);
  return alignof<Kind>() === WIDEST
    ? floats.most(sum, floats.magnitude(gap))
    : floats.add(sum, floats.mul(gap, gap));
}

function finish<Kind>(sum: Floats, rowTerm: usize, columnTerms: Floats, isStep: bool): Floats {
  const terms = floats.add(floats.readSplat(rowTerm), columnTerms);
  const zero = floats.splat(0);
  if (alignof<Kind>() === SQUARES) return floats.most(zero, floats.add(floats.root(sum), terms));
  if (alignof<Kind>() === WIDEST) {
    if (isStep) return floats.least(floats.splat(1), floats.mul(sum, floats.splat(1e30)));
    return floats.most(zero, floats.add(sum, terms));
  }
  const value = floats.most(zero, floats.sub(terms, floats.add(sum, sum)));
  return alignof<Kind>() === SUM ? value : floats.root(value);
}
