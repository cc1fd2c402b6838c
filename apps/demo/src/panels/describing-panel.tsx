import { Check, Choice, TextField } from "@primlink/views";
import { revise } from "../workbench.js";
import { MOST_LISTED_COLUMNS, splitList } from "./columns-field.js";
import type { PanelProps } from "./reading-panel.js";

/** What the views and the downloads tell of the items, and of which. */
export function DescribingPanel({ settings: { show, truth, focus, cut }, shown }: PanelProps) {
  const { account, metadata = [] } = shown?.scene ?? {};
  const own = account?.columns.slice(0, MOST_LISTED_COLUMNS).filter((name) => name !== account.label) ?? [];
  const columns = new Set([...metadata.map(({ name }) => name), ...own, ...(truth ? [truth] : [])]);
  return (
    <section class="panel" aria-label="What to show">
      <h2>What to show</h2>
      <TextField
        label="Only the clusters of"
        flag="focus"
        placeholder="All items, or such as a, b"
        value={focus?.join(", ")}
        onChange={(text) =>
          revise({
            focus: splitLabels(text, shown?.scene.tree.labels),
            cut: cut ?? shown?.exploration.cut.value,
          })
        }
      />
      <Choice
        label="Known groups"
        flag="truth"
        hint="A column against which the cuts are scored. It is never measured."
        value={truth}
        options={[[undefined, "None"], ...Array.from(columns, (name) => [name, name] as const)]}
        onChange={(truth) => revise({ truth })}
      />
      {show !== "all" && (
        <TextField
          label="Measured columns to show"
          flag="show"
          hint="A report leaves out the columns that were measured, unless they are named here."
          placeholder="None, or such as a, b"
          value={show?.join(", ")}
          onChange={(text) => revise({ show: splitList(text) })}
        />
      )}
      <Check
        label="Show all columns"
        flag='show: "all"'
        value={show === "all"}
        onChange={(isAll) => revise({ show: isAll ? "all" : undefined })}
      />
    </section>
  );
}

/** A label may itself hold a comma. */
function splitLabels(text: string | undefined, labels: readonly string[] = []): string[] | undefined {
  return text !== undefined && labels.includes(text) ? [text] : splitList(text);
}
