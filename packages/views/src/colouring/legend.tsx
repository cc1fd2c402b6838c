import { useSignal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { Choice } from "../controls/fields.js";
import { Swatch } from "../controls/swatch.js";
import type { ViewProps } from "../exploration.js";
import { pointingAt } from "../lists/pointing.js";
import { formatCount } from "../numerals.js";
import { isPrinting } from "../theme.js";
import { type Scheme, schemeFor } from "./schemes.js";

const FIRST_ENTRIES = 12;

/** The choice of what the colours show. */
export function ColourChoice({
  exploration: { scheme, colourBy, colouring, metadata, partition, newItems },
}: ViewProps) {
  const { changes, columns = {} } = partition.value;
  const ofColumns = useMemo(() => metadata.map(schemeFor), [metadata]);
  const schemes: Scheme[] = [{ by: "cluster" }];
  if (changes) schemes.push({ by: "change" });
  if (newItems.value.size > 0) schemes.push({ by: "new" });
  schemes.push(...Object.keys(columns).map((score) => ({ by: "score", score }) as const), ...ofColumns);
  const isCurrent = (other: Scheme) =>
    titleOf(other) === titleOf(scheme.value) && "column" in other === "column" in scheme.value;
  return (
    <Choice
      label="Colour by"
      value={colouring.value ? (schemes.find(isCurrent) ?? schemes[0]) : schemes[0]}
      options={schemes.map((option) => [option, titleOf(option)])}
      onChange={colourBy}
    />
  );
}

function titleOf(scheme: Scheme): string {
  if ("column" in scheme) return scheme.column;
  return "score" in scheme
    ? scheme.score
    : { cluster: "Cluster", change: "Change", new: "New items" }[scheme.by];
}

/** What each colour stands for, unless it is a cluster. An entry picks out its items in every view. */
export function Legend({ exploration }: ViewProps) {
  const { scheme, colouring, colouredColumn, selected } = exploration;
  const isWhole = useSignal(false);
  if (!colouring.value) return null;
  const { legend } = colouring.value;
  const shown = isWhole.value || isPrinting.value ? legend : legend.slice(0, FIRST_ENTRIES);
  const current = scheme.value;
  const toggleWhole = () => {
    isWhole.value = !isWhole.value;
  };
  return (
    <fieldset class="legend" aria-label="Legend">
      {shown.map(({ shade, text, count }) => {
        const isSelected = selected.value?.kind === "shade" && selected.value.shade === shade;
        return (
          <button
            key={shade}
            type="button"
            title={text}
            aria-pressed={isSelected}
            {...pointingAt(exploration, { kind: "shade", shade }, isSelected)}
          >
            <Swatch shade={shade} />
            <span>{text}</span>
            <small>{formatCount(count)}</small>
          </button>
        );
      })}
      {legend.length > FIRST_ENTRIES && (
        <button type="button" class="quiet" onClick={toggleWhole}>
          {isWhole.value ? "Fewer" : `${legend.length - FIRST_ENTRIES} more`}
        </button>
      )}
      {"column" in current && colouredColumn.value?.values && (
        <button
          type="button"
          class="quiet"
          onClick={() =>
            exploration.colourBy({ ...current, by: current.by === "values" ? "ranges" : "values" })
          }
        >
          {current.by === "values" ? "Colour ranges" : "Colour each value"}
        </button>
      )}
    </fieldset>
  );
}
