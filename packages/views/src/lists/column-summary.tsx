import type { MetadataColumn } from "@primlink/core";
import { type ColumnOverview, describeColumn } from "@primlink/export-csv";
import { Fragment } from "preact";
import { formatCount, formatShare, formatValue } from "../numerals.js";

interface SummaryProps {
  readonly column: MetadataColumn;
  readonly items: Int32Array;
}

/** What a column holds for some items, on one line. */
export function BriefSummary({ column, items }: SummaryProps) {
  const found = describeColumn(column, items);
  if (found?.type !== "text") return <>{describeRange(found)}</>;
  if (found.commonest[0].count === items.length) return <>{found.commonest[0].text}</>;
  return found.commonest.slice(0, 2).map(({ text, count }) => (
    <Fragment key={text}>
      <span class="share-of" title={text}>
        {text}
      </span>{" "}
      <small>{formatShare(count, items.length)}</small>{" "}
    </Fragment>
  ));
}

/** The same at more length, with a bar for each share. */
export function FullSummary({ column, items }: SummaryProps) {
  const found = describeColumn(column, items);
  if (found?.type !== "text") return <>{describeRange(found)}</>;
  const others = found.distinct - found.commonest.length;
  return (
    <ul class="shares">
      {found.commonest.map(({ text, count }) => (
        <li key={text} title={text} style={{ backgroundSize: `${(100 * count) / items.length}% 100%` }}>
          <span>{text}</span> <small>{formatShare(count, items.length)}</small>
        </li>
      ))}
      {others > 0 && <small>and {formatCount(others)} more</small>}
    </ul>
  );
}

function describeRange(found: Exclude<ColumnOverview, { type: "text" }> | undefined) {
  if (!found) return "–";
  if (found.type === "date")
    return found.first === found.last ? found.first : `${found.first} to ${found.last}`;
  if (found.min === found.max) return formatValue(found.min);
  return (
    <>
      {formatValue(found.min)} to {formatValue(found.max)} <small>median {formatValue(found.median)}</small>
    </>
  );
}
