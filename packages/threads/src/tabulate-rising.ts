/**
 * A rising function is no less than its value at any lesser argument, so a table of it is a floor too, and one that a
 * kernel can index by a float's leading bits. The first entry is for 0. Then come `perOctave` evenly spaced arguments
 * in each octave from `least` on. Beyond its domain a function may give NaN, fall or throw, and the table stays level.
 */
export function tabulateRising(
  rising: (value: number) => number,
  least: number,
  octaves: number,
  perOctave: number,
): Float64Array {
  const table = new Float64Array(1 + octaves * perOctave);
  let most = 0;
  let entry = 0;
  const enter = (argument: number) => {
    const value = rising(argument);
    if (value > most) most = value;
    table[entry++] = most;
  };
  try {
    enter(0);
    for (let octave = least; entry < table.length; octave *= 2) {
      for (let step = 0; step < perOctave; step++) enter(octave * (1 + step / perOctave));
    }
  } catch {
    table.fill(most, entry);
  }
  return table;
}
