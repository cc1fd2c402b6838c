import { useId } from "preact/hooks";
import { failure, settings } from "../workbench.js";

interface ExpressionFieldProps {
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly onEnter: () => void;
}

/** The metric as text. A mistake in it is marked where it is. */
export function ExpressionField({ text, onChange, onEnter }: ExpressionFieldProps) {
  const id = useId();
  const mistake = settings.value?.metric === text && failure.value?.span ? failure.value : undefined;
  const [start, end] = mistake?.span ?? [];
  return (
    <>
      <div class="field expression">
        <label for={id}>Expression</label>
        <code>metric</code>
        <textarea
          id={id}
          value={text}
          rows={3}
          spellcheck={false}
          placeholder="haversine(lat, lon) / 30 + days(onset) / 14"
          aria-invalid={mistake !== undefined}
          onInput={(event) => onChange(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            onEnter();
          }}
        />
      </div>
      {mistake && (
        <p class="mistake" role="alert">
          <code>
            {text.slice(0, start)}
            <mark>{text.slice(start, end) || " "}</mark>
            {text.slice(end)}
          </code>
          {mistake.text}
        </p>
      )}
    </>
  );
}
