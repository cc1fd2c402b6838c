/** A stretch of heights with no merge in it. A cut anywhere from `from` up to `to` gives k clusters. */
export interface Gap {
  readonly k: number;
  readonly from: number;
  readonly to: number;
}

/** The widest gaps between merge heights, which must be in rising order. The widest comes first. */
export function widestGaps(heights: Float64Array, count: number): Gap[] {
  const widest: Gap[] = [];
  const widthOf = ({ from, to }: Gap) => to - from;
  for (let above = heights.length - 1; above > 0 && count > 0; above--) {
    const gap = { k: heights.length - above + 1, from: heights[above - 1], to: heights[above] };
    if (!(widthOf(gap) > (widest.length < count ? 0 : widthOf(widest[count - 1])))) continue;
    widest.splice(widest.findLastIndex((other) => widthOf(other) >= widthOf(gap)) + 1, 0, gap);
    widest.splice(count);
  }
  return widest;
}
