import type { Account, InputKind } from "@primlink/read";
import { Check, Choice, RemarkText, TextField } from "@primlink/views";
import { namesColumns } from "../composer/parts.js";
import { metricNamed, readers, scope, titleOf } from "../offer.js";
import { type Settings, withoutMetric } from "../settings.js";
import { revise, reviseReading, type Shown } from "../workbench.js";
import { ColumnsField, MOST_LISTED_COLUMNS } from "./columns-field.js";
import { DistanceFields, MoreSettings } from "./more-settings.js";

type Reading = Settings["read"];

/** The settings that a panel edits, and the last result from the same file. */
export interface PanelProps {
  readonly settings: Settings;
  readonly shown: Shown | undefined;
}

interface SettingsProps {
  readonly reading: Reading;
  readonly account: Account | undefined;
}

const KIND_TITLES: Partial<Record<InputKind, string>> = {
  table: "Table",
  matrix: "Distance matrix",
  edges: "List of distances",
  profiles: "Allele profiles",
  fasta: "FASTA alignment",
  lines: "Lines of text",
};

const KINDS = new Map([
  ...Object.entries(KIND_TITLES),
  ...readers.map((reader) => [reader.name, titleOf(reader)] as const),
]);

/** How the file was read, and the settings that correct it. */
export function ReadingPanel({ settings, shown }: PanelProps) {
  const { file, read: reading, metric } = settings;
  const account = shown?.scene.account;
  const kind = reading.kind ?? account?.kind;
  const isSavedTree = shown && !account;
  const hasColumns = kind !== "matrix" && kind !== "fasta" && kind !== "lines";
  const isNamed = metric !== undefined && !metricNamed(metric) && namesColumns(metric, scope);
  const detected =
    account && !reading.kind ? `${KINDS.get(account.kind) ?? account.kind} (detected)` : "Detect";
  return (
    <section class="panel" aria-label="Reading">
      <h2>How it was read</h2>
      <p class="account">
        <RemarkText
          text={
            account?.text ??
            (isSavedTree ? `Read ${file.name} as a saved tree, which can be cut again.` : file.name)
          }
        />
      </p>
      {!isSavedTree && (
        <>
          <Choice<string | undefined>
            label="Kind"
            flag="kind"
            value={reading.kind}
            options={[
              [undefined, detected],
              ...new Map([
                ...KINDS,
                ...(reading.kind && !KINDS.has(reading.kind) ? [[reading.kind, reading.kind] as const] : []),
              ]),
            ]}
            onChange={(kind) =>
              revise({
                ...withoutMetric(settings),
                read: { ...textSettings(reading), kind },
                cut: undefined,
                fillNoise: undefined,
                focus: undefined,
              })
            }
          />
          {hasColumns && kind !== "edges" && <LabelField {...{ reading, account }} />}
          {hasColumns && !isNamed && (
            <ColumnsField
              flag="columns"
              account={account}
              value={reading.columns}
              onChange={(columns) => reviseReading({ columns })}
            />
          )}
          {(kind ?? "table") === "table" && !isNamed && (
            <Check
              label="Standardize columns"
              flag="standardize"
              value={reading.standardize ?? false}
              onChange={(standardize) => reviseReading({ standardize })}
            />
          )}
          {(kind === "matrix" || kind === "edges") && <DistanceFields {...{ reading, kind }} />}
          <MoreSettings settings={settings} kind={kind} />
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
    reviseReading({ label, columns: columns?.length ? columns : undefined });
  };
  if (!account) {
    return (
      <>
        <TextField
          label="Label"
          flag="label"
          placeholder="Detect, or a name or number"
          value={reading.label || undefined}
          onChange={relabel}
        />
        <Check
          label="No labels"
          flag="label: false"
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
      flag="label"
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
