// Each item's nearest items so far, nearest first, and of equally near ones the lesser.
import { listHeights, listItems, listLengths, ranks } from "./layout";

/** Returns whether the list took the item. */
export function offerNeighbour(row: i32, item: i32, height: f64): bool {
  const others = listItems.row(row, ranks);
  const heights = listHeights.row(row, ranks);
  let rank = listLengths[row];
  for (
    ;
    rank > 0 && (height < heights[rank - 1] || (height === heights[rank - 1] && item < others[rank - 1]));
    rank--
  ) {
    if (rank === ranks) continue;
    others[rank] = others[rank - 1];
    heights[rank] = heights[rank - 1];
  }
  if (rank === ranks) return false;
  others[rank] = item;
  heights[rank] = height;
  listLengths[row] = min(listLengths[row] + 1, ranks);
  return true;
}

/** No item above this height can enter a list. */
export function lastHeight(row: i32): f64 {
  return listLengths[row] < ranks ? Infinity : listHeights.row(row, ranks)[ranks - 1];
}
