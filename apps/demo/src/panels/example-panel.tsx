import { EXAMPLES, type Example } from "../examples/examples.js";
import { openExample } from "../workbench.js";

/** The examples, and the credit of the one that is open. */
export function ExamplePanel({ current }: { readonly current: Example | undefined }) {
  return (
    <section class="panel" aria-label="Examples">
      <h2>Examples</h2>
      <div class="examples">
        {EXAMPLES.map((example) => (
          <button
            key={example.title}
            type="button"
            aria-pressed={example === current}
            onClick={() => openExample(example)}
          >
            {example.title} {!example.credit && <small>synthetic</small>}
          </button>
        ))}
      </div>
      {current && (
        <p>
          {current.about} {current.credit ?? "Synthetic data, made by this page."}
        </p>
      )}
    </section>
  );
}
