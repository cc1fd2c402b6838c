import { useSignal } from "@preact/signals";
import type { MetadataColumn } from "@primlink/core";
import type { Account } from "@primlink/read";
import { Choice, IconButton, NumberField } from "@primlink/views";
import { Plus, X } from "lucide-preact";
import { ColumnsField } from "../panels/columns-field.js";
import { PART_TITLES } from "./metric-titles.js";
import { type Composition, type Part, toComposition, toText } from "./parts.js";

interface ComposerProps {
  readonly account: Account;
  readonly metadata: readonly MetadataColumn[];
  readonly text: string;
  readonly onChange: (text: string) => void;
}

const SUITED_METRICS = { number: "euclidean", date: "days", text: "category" };

/** Edits an expression as a list of parts, each a metric on its own columns. */
export function Composer({ account, metadata, text, onChange }: ComposerProps) {
  // The fields can say more than their text does, such as how one part will combine with the next.
  const edited = useSignal<Composition>();
  const composition = edited.value && toText(edited.value) === text ? edited.value : toComposition(text);
  if (!composition)
    return <p>Parts, such as euclidean(x, y) / 10, are added with + or put in max(…) or min(…).</p>;
  const { parts } = composition;
  const edit = (changes: Partial<Composition>) => {
    edited.value = { ...composition, ...changes };
    onChange(toText(edited.value));
  };
  const addPart = () => {
    const isFree = (column: string) =>
      column !== account.label && !parts.some(({ columns }) => columns.includes(column));
    const column = account.columns.find(isFree) ?? account.used[0];
    const type = metadata.find(({ name }) => name === column)?.type ?? "number";
    edit({ parts: [...parts, { metric: SUITED_METRICS[type], columns: [column], by: "scale" }] });
  };
  return (
    <>
      {parts.map((part, index) => (
        <PartFields
          key={index}
          {...{ account, part, title: `Part ${index + 1}` }}
          onChange={(changes) => edit({ parts: parts.with(index, { ...part, ...changes }) })}
          onRemove={parts.length > 1 ? () => edit({ parts: parts.toSpliced(index, 1) }) : undefined}
        />
      ))}
      <button type="button" class="quiet" onClick={addPart}>
        <Plus size={14} aria-hidden />
        Add a part
      </button>
      <Choice<Composition["combine"]>
        label="Combine by"
        value={composition.combine}
        options={[
          ["sum", "Sum"],
          ["maximum", "Maximum"],
          ["minimum", "Minimum"],
        ]}
        onChange={(combine) => edit({ combine })}
      />
    </>
  );
}

interface PartProps {
  readonly account: Account;
  readonly title: string;
  readonly part: Part;
  readonly onChange: (changes: Partial<Part>) => void;
  readonly onRemove?: () => void;
}

function PartFields({ account, title, part, onChange, onRemove }: PartProps) {
  const titles = new Map(PART_TITLES).set(part.metric, PART_TITLES.get(part.metric) ?? part.metric);
  return (
    <fieldset class="part" aria-label={title}>
      <Choice
        label={title}
        value={part.metric}
        options={[...titles]}
        onChange={(metric) => onChange({ metric })}
      />
      <Choice<Part["by"]>
        label="Scale"
        value={part.by}
        options={[
          ["scale", "×"],
          ["divide", "÷"],
        ]}
        onChange={(by) => onChange({ by })}
      />
      <NumberField
        label="By"
        min={0}
        placeholder="1"
        value={part.number}
        onChange={(number) => onChange({ number })}
      />
      <ColumnsField
        account={account}
        value={part.columns}
        onChange={(columns = account.used) => onChange({ columns })}
      />
      {onRemove && <IconButton label="Remove this part" icon={X} onClick={onRemove} />}
    </fieldset>
  );
}
