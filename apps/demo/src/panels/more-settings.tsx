import { useSignal, useSignalEffect } from "@preact/signals";
import { Check, Choice, parseNumber, TextField } from "@primlink/views";
import { readers, titleOf } from "../offer.js";
import type { Settings } from "../settings.js";
import { failure, reviseReading } from "../workbench.js";
import { splitList } from "./columns-field.js";
import { PartOptions } from "./part-options.js";

type Reading = Settings["read"];

const OWN_OPTIONS =
  /`(sheet|exclude|dateOrder|header|delimiter|decimal|encoding|skip|missing|minCalled|countAll|transpose|dropIncomplete)\b/;

/** The properties of the field for each kind of option. */
function fieldsOf(reading: Reading) {
  const plain = <Name extends keyof Reading>(name: Name, label: string) => ({
    ...{ label, flag: name, value: reading[name] },
    onChange: (value: Reading[Name]) => reviseReading({ [name]: value }),
  });
  return {
    plain,
    ticked: (name: "countAll" | "transpose" | "dropIncomplete", label: string) => ({
      ...{ label, flag: name, value: reading[name] ?? false },
      onChange: (value: boolean) => reviseReading({ [name]: value || undefined }),
    }),
    numeric: (name: "skip" | "minCalled" | "similarityTop", label: string) => ({
      ...{ label, flag: name, value: reading[name]?.toString() },
      onChange: (text = "") => reviseReading({ [name]: parseNumber(text) }),
    }),
    listed: (name: "exclude" | "missing", label: string) => ({
      ...{ label, flag: name, value: reading[name]?.join(", ") },
      onChange: (text?: string) => reviseReading({ [name]: splitList(text) }),
    }),
  };
}

/** A menu that begins with leaving the choice to the reader. */
function detectOr<const Value>(...options: (readonly [Value, string])[]) {
  return [[undefined, "Detect"] as const, ...options];
}

const asTitled = (value: string) => [value, value] as const;

/** The settings that are seldom needed. They unfold when the reader asks for one, and only the user folds them. */
export function MoreSettings({
  settings,
  kind,
}: {
  readonly settings: Settings;
  readonly kind: string | undefined;
}) {
  const { plain, ticked, numeric, listed } = fieldsOf(settings.read);
  const isOpen = useSignal(false);
  useSignalEffect(() => {
    if (OWN_OPTIONS.test(failure.value?.text ?? "")) isOpen.value = true;
  });
  const onToggle = (event: Event) => {
    isOpen.value = (event.currentTarget as HTMLDetailsElement).open;
  };
  return (
    <details open={isOpen.value} onToggle={onToggle}>
      <summary>More settings</summary>
      <TextField {...plain("sheet", "Sheet or array")} placeholder="Detect, or its name" />
      <TextField {...listed("exclude", "Columns to leave out")} placeholder="None, or such as a, b, 5-9" />
      <Check {...ticked("transpose", "Items are in columns")} />
      <Check {...ticked("dropIncomplete", "Drop incomplete rows")} />
      <Choice {...plain("header", "Header row")} options={detectOr([true, "yes"], [false, "no"])} />
      <Choice
        {...plain("delimiter", "Delimiter")}
        options={detectOr(...["comma", "tab", "semicolon", "space"].map(asTitled))}
      />
      <Choice {...plain("decimal", "Decimal mark")} options={detectOr(...["point", "comma"].map(asTitled))} />
      <Choice
        {...plain("dateOrder", "Order of dates")}
        options={detectOr(
          ["dmy", "day, month, year"],
          ["mdy", "month, day, year"],
          ["ymd", "year, month, day"],
        )}
      />
      <TextField {...plain("encoding", "Encoding")} placeholder="Detect, or such as shift_jis" />
      <TextField {...numeric("skip", "Lines to skip")} placeholder="Detect" />
      <TextField {...listed("missing", "Missing values")} placeholder="The usual, or such as NA, -1" />
      {(kind === "profiles" || kind === "fasta") && (
        <TextField {...numeric("minCalled", "Least share called")} placeholder="Such as 0.95" />
      )}
      {kind === "fasta" && <Check {...ticked("countAll", "Count gaps and all letters")} />}
      {readers
        .filter(({ options = {} }) => Object.keys(options).length > 0)
        .map((reader) => (
          <fieldset key={reader.name} class="reader" aria-label={titleOf(reader)}>
            <legend>{titleOf(reader)}</legend>
            <PartOptions definition={reader} settings={settings} />
          </fieldset>
        ))}
    </details>
  );
}

/** What the values of a matrix or a list of pairs mean. */
export function DistanceFields({ reading, kind }: { readonly reading: Reading; readonly kind: string }) {
  const { plain, numeric } = fieldsOf(reading);
  return (
    <>
      <Choice
        {...plain("similarity", "Values")}
        options={detectOr([false, "Distances"], [true, "Similarities"])}
        onChange={(similarity) => reviseReading({ similarity, similarityTop: undefined })}
      />
      {reading.similarity && (
        <TextField
          {...numeric("similarityTop", "Greatest similarity")}
          placeholder="Detect, or such as 100"
        />
      )}
      {kind === "edges" && (
        <Choice
          {...plain("repeats", "A pair with several values")}
          options={[
            [undefined, "Ask"],
            ["nearest", "Take the nearest"],
            ["mean", "Take the mean"],
          ]}
        />
      )}
    </>
  );
}
