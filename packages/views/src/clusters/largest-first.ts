/** The indices of some counts, from the largest count down. A counting sort, since it runs at every drag. */
export function largestFirst(counts: Int32Array): Int32Array {
  let most = 0;
  for (let index = 0; index < counts.length; index++) most = Math.max(most, counts[index]);
  const places = new Int32Array(most + 2);
  for (let index = 0; index < counts.length; index++) places[most - counts[index] + 1]++;
  for (let place = 1; place < places.length; place++) places[place] += places[place - 1];
  const sorted = new Int32Array(counts.length);
  for (let index = 0; index < counts.length; index++) sorted[places[most - counts[index]]++] = index;
  return sorted;
}
