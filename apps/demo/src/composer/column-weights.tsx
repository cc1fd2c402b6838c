import { NumberField } from "@primlink/views";

type Weights = ReadonlyMap<string, number | undefined>;

interface ColumnWeightsProps {
  readonly columns: readonly string[];
  readonly weights: Weights;
  readonly onChange: (weights: Weights) => void;
}

/** Edits a Euclidean metric that has a weight for each column. */
export function ColumnWeights({ columns, weights, onChange }: ColumnWeightsProps) {
  return (
    <>
      <p>Euclidean distance, with each column multiplied by its weight.</p>
      <div class="weights">
        {columns.map((column) => (
          <NumberField
            key={column}
            label={column}
            min={0}
            placeholder="1"
            value={weights.get(column)}
            onChange={(weight) => onChange(new Map(weights).set(column, weight))}
          />
        ))}
      </div>
    </>
  );
}
