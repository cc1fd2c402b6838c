import { Search } from "lucide-preact";
import type { ViewProps } from "../exploration.js";
import { formatCount } from "../numerals.js";
import { ClusterLink } from "./links.js";

/** A search that every view follows. Enter opens the best match. */
export function SearchField({ exploration: { query, matches, select, metadata } }: ViewProps) {
  const openFirst = () => {
    const item = matches.value?.[0];
    if (item !== undefined) select({ kind: "item", item });
  };
  return (
    <label class="search">
      <Search size={14} aria-hidden />
      <input
        type="search"
        aria-label="Search"
        placeholder={metadata.length > 0 ? "Search labels and metadata" : "Search by label"}
        value={query.value}
        onInput={(event) => {
          select();
          query.value = event.currentTarget.value;
        }}
        onKeyDown={(event) => event.key === "Enter" && openFirst()}
      />
      {matches.value && <small>{formatCount(matches.value.length)} found</small>}
    </label>
  );
}

/** What became of a retired name that was searched for; or the way to a cluster whose name is also other text. */
export function NameNote({ exploration }: ViewProps) {
  const { foundName, matches, partition } = exploration;
  const { cluster = -1, fate } = foundName.value ?? {};
  const isListed = cluster < 0 || matches.value?.buffer === partition.value.membersOf(cluster).buffer;
  if (!fate && isListed) return null;
  return (
    <p class="name-note" role="status">
      {fate}{" "}
      {cluster >= 0 && (
        <>
          Open <ClusterLink {...{ exploration, cluster }} />
        </>
      )}
    </p>
  );
}
