import { useSignal } from "@preact/signals";
import type { MetadataColumn } from "@primlink/core";
import type { Account } from "@primlink/read";
import { Choice, IconButton, NumberField, OptionFields } from "@primlink/views";
import { namePlaces } from "@primlink/views/layouts";
import { Plus, X } from "lucide-preact";
import { metricNamed, metrics, scope, titleOf } from "../offer.js";
import { ColumnsField, splitList } from "../panels/columns-field.js";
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
  const composition =
    edited.value && toText(edited.value, scope) === text ? edited.value : toComposition(text, scope);
  if (!composition)
    return <p>Parts, such as euclidean(x, y) / 10, are added with + or put in max(…) or min(…).</p>;
  const { parts } = composition;
  const edit = (changes: Partial<Composition>) => {
    edited.value = { ...composition, ...changes };
    onChange(toText(edited.value, scope));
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
  const { takes, options: specs = {} } = metricNamed(part.metric) ?? {};
  const { fields: _, ...ownSpecs } = specs;
  // An expression finds a column in any case.
  const columns = part.columns.map(
    (typed) =>
      account.columns.find((name) => name === typed) ??
      account.columns.find((name) => name.toLowerCase() === typed.toLowerCase()) ??
      typed,
  );
  const choose = (metric: string) => {
    const isPlace = metricNamed(metric)?.takes === "places";
    const named = columns.filter(Boolean);
    onChange({
      metric,
      options: {},
      columns: isPlace ? (namePlaces(account.columns) ?? ["", ""]) : named.length > 0 ? named : account.used,
    });
  };
  const setOption = (name: string, value: unknown) => {
    const list =
      specs[name].type === "list" &&
      splitList(value as string | undefined)?.map((entry) => (Number.isNaN(+entry) ? entry : +entry));
    onChange({ options: { ...part.options, [name]: list || value } });
  };
  return (
    <fieldset class="part" aria-label={title}>
      <Choice
        label={title}
        value={part.metric}
        options={metrics.map((metric) => [metric.name, titleOf(metric)])}
        onChange={choose}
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
      {takes === "places" && columns.length === 2 ? (
        <PlaceFields {...{ account, columns }} onChange={(columns) => onChange({ columns })} />
      ) : (
        <ColumnsField
          account={account}
          value={columns}
          onChange={(columns = account.used) => onChange({ columns })}
        />
      )}
      {Object.keys(ownSpecs).length > 0 && (
        <details>
          <summary>Options</summary>
          <OptionFields specs={ownSpecs} values={part.options ?? {}} onChange={setOption} />
        </details>
      )}
      {onRemove && <IconButton label="Remove this part" icon={X} onClick={onRemove} />}
    </fieldset>
  );
}

interface PlaceProps {
  readonly account: Account;
  /** The latitude and the longitude; "" for one that is not chosen yet. */
  readonly columns: readonly string[];
  readonly onChange: (columns: readonly string[]) => void;
}

/** Swapped, two numbers are often still a place, so their order in the file must not decide. */
function PlaceFields({ account, columns, onChange }: PlaceProps) {
  const names = [...new Set([...account.columns, ...columns])].filter(
    (name) => name && name !== account.label,
  );
  return ["Latitude", "Longitude"].map((label, axis) => (
    <Choice
      key={label}
      label={label}
      value={columns[axis]}
      options={[["", "Which column?"], ...names.map((name) => [name, name] as const)]}
      onChange={(name) =>
        onChange(columns.map((other, at) => (at === axis ? name : other === name ? columns[axis] : other)))
      }
    />
  ));
}
