import type { Account, InputKind } from "@primlink/read";
import { TriangleAlert } from "lucide-preact";
import { Check, Choice, TextField } from "../controls/fields.js";
import { type Request, type Result, revise } from "../workbench.js";
import type { Reading } from "../worker/job.js";
import { ColumnsField, MOST_LISTED_COLUMNS, splitList } from "./columns-field.js";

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
  const detected = account && !reading.kind ? `${KIND_TITLES[account.kind]} (detected)` : "Detect";
  return (
    <section class="panel" aria-label="Reading">
      <h2>How it was read</h2>
      <p class="account">
        <b>{file.name}</b>
        {isSavedTree ? "A saved tree. It can be cut again, but it holds no items to measure." : account?.text}
      </p>
      {result?.warnings.map((warning) => (
        <p key={warning} class="warning">
          <TriangleAlert size={14} aria-hidden />
          {warning}
        </p>
      ))}
      {!isSavedTree && (
        <>
          <Choice
            label="Kind"
            flag="--input"
            value={reading.kind}
            options={[[undefined, detected], ...(Object.entries(KIND_TITLES) as [InputKind, string][])]}
            onChange={(kind) => revise({ reading: { ...textSettings(reading), kind }, measure: undefined })}
          />
          {hasColumns && kind !== "edges" && <LabelField {...{ reading, account }} />}
          {hasColumns && measure?.kind !== "composed" && (
            <ColumnsField
              flag="--columns"
              account={account}
              value={reading.columns}
              onChange={(columns) => correct(reading, { columns })}
            />
          )}
          {(kind ?? "table") === "table" && (
            <Check
              label="Standardize columns"
              flag="--standardize"
              value={reading.standardize ?? false}
              onChange={(standardize) => correct(reading, { standardize })}
            />
          )}
          <MoreSettings reading={reading} kind={kind} />
        </>
      )}
    </section>
  );
}

function correct(reading: Reading, changes: Reading): void {
  revise({ reading: { ...reading, ...changes } });
}

/** The settings that still apply when the file is read as another kind. */
function textSettings({ header, skip, delimiter, decimal, encoding }: Reading): Reading {
  return { header, skip, delimiter, decimal, encoding };
}

function LabelField({ reading, account }: SettingsProps) {
  const relabel = (label: Reading["label"]) => {
    const columns = reading.columns?.filter((column) => column !== label);
    correct(reading, { label, columns: columns?.length ? columns : undefined });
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

function MoreSettings({
  reading,
  kind,
}: {
  readonly reading: Reading;
  readonly kind: InputKind | undefined;
}) {
  const setting = <Name extends keyof Reading>(name: Name, label: string, flag = `--${name}`) => ({
    ...{ label, flag, value: reading[name] },
    onChange: (value: Reading[Name]) => correct(reading, { [name]: value }),
  });
  const numeric = (name: "skip" | "minCalled") => ({
    value: reading[name]?.toString(),
    onChange: (text?: string) => correct(reading, { [name]: text && Number(text) }),
  });
  const detectOr = (...values: string[]) => [
    [undefined, "Detect"] as const,
    ...values.map((value) => [value, value] as const),
  ];
  return (
    <details>
      <summary>More settings</summary>
      <Choice
        {...setting("header", "Header row")}
        options={[
          [undefined, "Detect"],
          [true, "yes"],
          [false, "no (--no-header)"],
        ]}
      />
      <Choice
        {...setting("delimiter", "Delimiter")}
        options={detectOr("comma", "tab", "semicolon", "space")}
      />
      <Choice {...setting("decimal", "Decimal mark")} options={detectOr("point", "comma")} />
      <TextField {...setting("encoding", "Encoding")} placeholder="Detect, or such as shift_jis" />
      <TextField label="Lines to skip" flag="--skip" placeholder="Detect" {...numeric("skip")} />
      <TextField
        label="Missing values"
        flag="--missing"
        placeholder="The usual, or such as NA, -1"
        value={reading.missing?.join(", ")}
        onChange={(text) => correct(reading, { missing: splitList(text) })}
      />
      {(kind === "profiles" || kind === "fasta") && (
        <TextField
          label="Least share called"
          flag="--min-called"
          placeholder="Such as 0.95"
          {...numeric("minCalled")}
        />
      )}
      {kind === "fasta" && (
        <Check
          {...setting("countAll", "Count gaps and all letters", "--count-all")}
          value={reading.countAll ?? false}
        />
      )}
    </details>
  );
}
