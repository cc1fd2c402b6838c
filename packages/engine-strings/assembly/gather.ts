import { Words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";

/** A table's entries for one column of four texts, a lane for each. Without SIMD, only the first text counts. */
export function gather(
  table: Span<u32>,
  a: Span<u16>,
  b: Span<u16>,
  c: Span<u16>,
  d: Span<u16>,
  at: i32,
): Words {
  if (ASC_FEATURE_SIMD) {
    const first = v128.load32_zero(table.at(a[at]));
    const second = v128.load32_lane(table.at(b[at]), first, 1);
    return v128.load32_lane(table.at(d[at]), v128.load32_lane(table.at(c[at]), second, 2), 3);
  } else {
    return table[a[at]];
  }
}
