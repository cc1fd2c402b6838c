import type { Account } from "@primlink/read";
import { Choice, IconButton, NumberField } from "@primlink/views";
import { Plus, X } from "lucide-preact";
import { METRIC_OPTIONS, type Measure, type Part } from "../worker/job.js";
import { ColumnsField } from "./columns-field.js";

interface EditorProps<Kind> {
  readonly account: Account;
  readonly measure: Measure & { readonly kind: Kind };
  readonly onChange: (measure: Measure) => void;
}

const WEIGHT = { min: 0, placeholder: "1" };

/** Edits a Euclidean metric that has a weight for each column. */
export function ColumnWeights({ account, measure, onChange }: EditorProps<"weighted">) {
  return (
    <>
      <p>Euclidean distance, with each column multiplied by its weight.</p>
      <div class="weights">
        {account.used.map((column) => (
          <NumberField
            {...WEIGHT}
            key={column}
            label={column}
            value={measure.weights.get(column)}
            onChange={(weight) =>
              onChange({ ...measure, weights: new Map(measure.weights).set(column, weight) })
            }
          />
        ))}
      </div>
    </>
  );
}

/** Edits a metric that combines several, each on its own columns. */
export function Composer({ account, measure, onChange }: EditorProps<"composed">) {
  const { parts } = measure;
  const setParts = (edited: readonly Part[]) => onChange({ ...measure, parts: edited });
  const addPart = () => {
    const isFree = (column: string) =>
      column !== account.label && !parts.some(({ columns }) => columns.includes(column));
    const column = account.columns.find(isFree) ?? account.used[0];
    setParts([
      ...parts,
      { metric: account.leftOut.includes(column) ? "hamming" : "euclidean", columns: [column] },
    ]);
  };
  return (
    <>
      {parts.map((part, index) => {
        const edit = (changes: Partial<Part>) => setParts(parts.with(index, { ...part, ...changes }));
        return (
          <fieldset key={index} class="part" aria-label={`Part ${index + 1}`}>
            <Choice
              label={`Part ${index + 1}`}
              value={part.metric}
              options={METRIC_OPTIONS}
              onChange={(metric) => edit({ metric })}
            />
            <NumberField
              {...WEIGHT}
              label="Weight"
              value={part.weight}
              onChange={(weight) => edit({ weight })}
            />
            <ColumnsField
              account={account}
              value={part.columns}
              onChange={(columns = account.used) => edit({ columns })}
            />
            {parts.length > 1 && (
              <IconButton
                label="Remove this part"
                icon={X}
                onClick={() => setParts(parts.toSpliced(index, 1))}
              />
            )}
          </fieldset>
        );
      })}
      <button type="button" class="quiet" onClick={addPart}>
        <Plus size={14} aria-hidden />
        Add a part
      </button>
      <Choice<typeof measure.combine>
        label="Combine by"
        value={measure.combine}
        options={[
          ["sum", "Weighted sum"],
          ["maximum", "Weighted maximum"],
        ]}
        onChange={(combine) => onChange({ ...measure, combine })}
      />
      <p>For categories, choose Hamming: it is 1 where they differ.</p>
    </>
  );
}
