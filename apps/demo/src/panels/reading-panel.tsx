import type { Account, InputKind } from "@primlink/read";

import { Check, Choice, TextField } from "@primlink/views";
import { correctReading, type Request, type Result, revise } from "../workbench.js";
import type { Reading } from "../worker/job.js";
import { ColumnsField, MOST_LISTED_COLUMNS } from "./columns-field.js";
import { MoreSettings, SimilarityFields } from "./more-settings.js";

/** The request that a panel edits, and the last result from the same file. */
export interface PanelProps {
  readonly request: Request;
  readonly result: Result | undefined;
}

interface SettingsProps {
  readonly reading: Reading;
  readonly account: Account | undefined;
}

const KIND_TITLES: Record<InputKind, string> = {
  table: "Table",
  matrix: "Distance matrix",
  edges: "List of distances",
  profiles: "Allele profiles",
  fasta: "FASTA alignment",
  lines: "Lines of text",
};

/** How the file was read, and the settings that correct it. */
export function ReadingPanel({ request: { file, reading, measure }, result }: PanelProps) {
  const account = result?.account;
  const kind = reading.kind ?? account?.kind;
  const isSavedTree = result && !account;
  const hasColumns = kind !== "matrix" && kind !== "fasta" && kind !== "lines";
  const namesColumns = typeof measure === "string" && measure.includes("(");
  const detected = account && !reading.kind ? `${KIND_TITLES[account.kind]} (detected)` : "Detect";
  return (
    <section class="panel" aria-label="Reading">
      <h2>How it was read</h2>
      <p class="account">
        {account?.text ??
          (isSavedTree ? `Read ${file.name} as a saved tree, which can be cut again.` : file.name)}
      </p>
      {!isSavedTree && (
        <>
          <Choice<string | undefined>
            label="Kind"
            flag="--input"
            value={reading.kind}
            options={[[undefined, detected], ...Object.entries(KIND_TITLES)]}
            onChange={(kind) => revise({ reading: { ...textSettings(reading), kind }, measure: undefined })}
          />
          {hasColumns && kind !== "edges" && <LabelField {...{ reading, account }} />}
          {hasColumns && !namesColumns && (
            <ColumnsField
              flag="--columns"
              account={account}
              value={reading.columns}
              onChange={(columns) => correctReading({ columns })}
            />
          )}
          {(kind ?? "table") === "table" && !namesColumns && (
            <Check
              label="Standardize columns"
              flag="--standardize"
              value={reading.standardize ?? false}
              onChange={(standardize) => correctReading({ standardize })}
            />
          )}
          {(kind === "matrix" || kind === "edges") && <SimilarityFields reading={reading} />}
          <MoreSettings reading={reading} kind={kind} />
        </>
      )}
    </section>
  );
}

/** The settings that still apply when the file is read as another kind. */
function textSettings({ sheet, header, skip, delimiter, decimal, encoding, dateOrder }: Reading): Reading {
  return { sheet, header, skip, delimiter, decimal, encoding, dateOrder };
}

function LabelField({ reading, account }: SettingsProps) {
  const relabel = (label: Reading["label"]) => {
    const columns = reading.columns?.filter((column) => column !== label);
    correctReading({ label, columns: columns?.length ? columns : undefined });
  };
  if (!account) {
    return (
      <>
        <TextField
          label="Label"
          flag="--label"
          placeholder="Detect, or a name or number"
          value={reading.label || undefined}
          onChange={relabel}
        />
        <Check
          label="No labels"
          flag="--no-label"
          value={reading.label === false}
          onChange={(isNone) => relabel(isNone ? false : undefined)}
        />
      </>
    );
  }
  const columns = new Set([
    ...account.columns.slice(0, MOST_LISTED_COLUMNS),
    ...account.leftOut,
    account.label,
  ]);
  const options = [...columns].flatMap((column) => (column === undefined ? [] : [[column, column] as const]));
  return (
    <Choice<string | false>
      label="Label"
      flag="--label"
      value={
        reading.label === false || columns.has(reading.label ?? "")
          ? (reading.label ?? false)
          : (account.label ?? false)
      }
      options={[[false, "None (row numbers)"], ...options]}
      onChange={relabel}
    />
  );
}
