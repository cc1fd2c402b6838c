import type { MetadataColumn } from "@primlink/core";
import { type ColumnOverview, describeColumn } from "@primlink/export-csv";
import { Fragment } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { formatCount, formatShare, formatValue } from "../numerals.js";

interface SummaryProps {
  readonly column: MetadataColumn;
  readonly items: Int32Array;
  /** The item whose text stands for all, where most texts differ. */
  readonly typical?: number;
}

/** More items than this are summed up only once the cut has rested, so that a drag stays smooth. */
const MOST_AT_ONCE = 3000;
const REST_IN_MILLISECONDS = 150;

/** What a column holds for some items, on one line. */
export function BriefSummary(props: SummaryProps) {
  const { items } = props;
  const found = useOverview(props);
  if (found === "waiting" || found?.type !== "text") return <Range found={found} />;
  if (isFreeText(found, items)) return <Sample {...props} found={found} />;
  if (found.commonest[0].count === items.length) return <>{found.commonest[0].text}</>;
  return found.commonest.slice(0, 2).map(({ text, count }) => (
    <Fragment key={text}>
      <span class="unbroken">
        <span class="share-of" title={text}>
          {text}
        </span>{" "}
        <small>{formatShare(count, items.length)}</small>
      </span>{" "}
    </Fragment>
  ));
}

/** The same at more length, with a bar for each share. */
export function FullSummary(props: SummaryProps) {
  const { items } = props;
  const found = useOverview(props);
  if (found === "waiting" || found?.type !== "text") return <Range found={found} />;
  if (isFreeText(found, items)) return <Sample {...props} found={found} />;
  const others = found.distinct - found.commonest.length;
  return (
    <ul class="shares">
      {found.commonest.map(({ text, count }) => (
        <li key={text} title={text} style={{ backgroundSize: `${(100 * count) / items.length}% 100%` }}>
          <span>{text}</span> <small>{formatShare(count, items.length)}</small>
        </li>
      ))}
      {others > 0 && (
        <li>
          <small>and {formatCount(others)} more</small>
        </li>
      )}
    </ul>
  );
}

function useOverview({ column, items }: SummaryProps): ColumnOverview | undefined | "waiting" {
  // The same items come as a new view of the same memory at each render.
  const subject = useMemo(() => ({}), [column, items.buffer, items.byteOffset, items.length]);
  const [rested, setRested] = useState<object>(subject);
  const isReady = items.length <= MOST_AT_ONCE || rested === subject;
  useEffect(() => {
    const timer = isReady ? undefined : setTimeout(() => setRested(subject), REST_IN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [subject]);
  return useMemo(() => (isReady ? describeColumn(column, items) : "waiting"), [subject, isReady]);
}

type Texts = Extract<ColumnOverview, { type: "text" }>;

/** Where hardly any text is repeated, the commonest says nothing. */
function isFreeText({ distinct }: Texts, items: Int32Array): boolean {
  return distinct > Math.max(3, 0.8 * items.length);
}

function Sample({ column, typical = -1, found }: SummaryProps & { readonly found: Texts }) {
  const text = column.texts[typical] || found.commonest[0].text;
  return (
    <span title={text}>
      <small>such as</small> {text}
    </span>
  );
}

function Range({ found }: { readonly found: Exclude<ColumnOverview, Texts> | undefined | "waiting" }) {
  if (!found || found === "waiting") return found ? "…" : "–";
  if (found.type === "date") {
    const [first, last] = [found.first, found.last].map((date) => (
      <span key={date} class="unbroken">
        {date}
      </span>
    ));
    return found.first === found.last ? (
      first
    ) : (
      <>
        {first} to {last}
      </>
    );
  }
  if (found.min === found.max) return formatValue(found.min);
  return (
    <>
      {formatValue(found.min)} to {formatValue(found.max)} <small>median {formatValue(found.median)}</small>
    </>
  );
}
