import type { MetadataColumn } from "@primlink/core";
import { Fragment } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Shortened } from "../controls/shortened.js";
import { formatCount, formatShare } from "../numerals.js";
import { type Summary, summarise } from "./summarise.js";

interface SummaryProps {
  readonly column: MetadataColumn;
  readonly items: Int32Array;
  /** The item whose text comes first, of those that are as common. */
  readonly typical?: number;
  /** Whether each text has a line and a bar of its own. */
  readonly isFull?: boolean;
}

/** More items than this are summed up only once the cut has rested, so that a drag stays smooth. */
const MOST_AT_ONCE = 3000;
const REST_IN_MILLISECONDS = 150;

/** What a column holds for some items, and how many of them it says little or nothing of. */
export function ColumnSummary(props: SummaryProps) {
  const summary = useSummary(props);
  if (!summary) return "…";
  const { counts, range, median, vague, missing } = summary;
  if (missing === props.items.length) return "–";
  return (
    <>
      {counts && <Counts {...props} counts={counts} />}
      {range && <Range ends={range} />}
      {median && <small> median {median}</small>}
      {vague && (
        <span title="Only the month or the year is known">
          <small>{`${range ? " · " : ""}${formatCount(vague.count)} vague: `}</small>
          <Range ends={vague.range} />
        </span>
      )}
      {missing > 0 && (
        <small class="unbroken">{`${counts && props.isFull ? " " : " · "}${formatCount(missing)} missing`}</small>
      )}
    </>
  );
}

function Counts({ items, counts, isFull }: SummaryProps & Required<Pick<Summary, "counts">>) {
  const most = counts[0][1];
  if (most === items.length) return <>{counts[0][0]}</>;
  const areDistinct = most === 1 && counts.length > 2;
  return (
    <span class={isFull ? "shares" : undefined}>
      {areDistinct && <small>{formatCount(counts.length)} different: </small>}
      <Shortened entries={counts} first={isFull ? 3 : 2}>
        {([text, count]) => (
          <Fragment key={text}>
            <span
              class="share-of"
              title={text}
              style={{ backgroundSize: `${(100 * count) / items.length}% 100%` }}
            >
              <span>{text}</span> {!areDistinct && <small>{formatShare(count, items.length)}</small>}
            </span>{" "}
          </Fragment>
        )}
      </Shortened>
    </span>
  );
}

function Range({ ends }: { readonly ends: readonly string[] }) {
  return ends.map((end, at) => (
    <Fragment key={end}>
      {at > 0 && " to "}
      <span class="unbroken">{end}</span>
    </Fragment>
  ));
}

function useSummary({ column, items, typical }: SummaryProps): Summary | undefined {
  // The same items come as a new view of the same memory at each render.
  const subject = useMemo(() => ({}), [column, items.buffer, items.byteOffset, items.length]);
  const [rested, setRested] = useState<object>(subject);
  const isReady = items.length <= MOST_AT_ONCE || rested === subject;
  useEffect(() => {
    const timer = isReady ? undefined : setTimeout(() => setRested(subject), REST_IN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [subject]);
  return useMemo(() => (isReady ? summarise(column, items, typical) : undefined), [subject, isReady]);
}
