import { Check, Choice, TextField } from "@primlink/views";
import { correctReading, failure } from "../workbench.js";
import type { Reading } from "../worker/job.js";
import { splitList } from "./columns-field.js";

const OWN_FLAGS =
  /--(sheet|exclude|date-order|header|delimiter|decimal|encoding|skip|missing|min-called|count-all)/;

/** The settings that are seldom needed. They unfold when the reader asks for one. */
export function MoreSettings({
  reading,
  kind,
}: {
  readonly reading: Reading;
  readonly kind: string | undefined;
}) {
  const setting = <Name extends keyof Reading>(name: Name, label: string, flag = `--${name}`) => ({
    ...{ label, flag, value: reading[name] },
    onChange: (value: Reading[Name]) => correctReading({ [name]: value }),
  });
  const numeric = (name: "skip" | "minCalled") => ({
    value: reading[name]?.toString(),
    onChange: (text?: string) => correctReading({ [name]: text && Number(text) }),
  });
  const listed = (name: "exclude" | "missing") => ({
    value: reading[name]?.join(", "),
    onChange: (text?: string) => correctReading({ [name]: splitList(text) }),
  });
  const detectOr = (...values: string[]) => [
    [undefined, "Detect"] as const,
    ...values.map((value) => [value, value] as const),
  ];
  return (
    <details open={OWN_FLAGS.test(failure.value?.text ?? "") || undefined}>
      <summary>More settings</summary>
      <TextField {...setting("sheet", "Sheet or array")} placeholder="Detect, or its name" />
      <TextField
        label="Columns to leave out"
        flag="--exclude"
        placeholder="None, or such as a, b, 5-9"
        {...listed("exclude")}
      />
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
      <Choice
        {...setting("dateOrder", "Order of dates", "--date-order")}
        options={[
          [undefined, "Detect"],
          ["dmy", "day, month, year"],
          ["mdy", "month, day, year"],
          ["ymd", "year, month, day"],
        ]}
      />
      <TextField {...setting("encoding", "Encoding")} placeholder="Detect, or such as shift_jis" />
      <TextField label="Lines to skip" flag="--skip" placeholder="Detect" {...numeric("skip")} />
      <TextField
        label="Missing values"
        flag="--missing"
        placeholder="The usual, or such as NA, -1"
        {...listed("missing")}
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

/** Whether the values of a matrix or a list of pairs rise with likeness. */
export function SimilarityFields({ reading: { similarity, similarityTop } }: { readonly reading: Reading }) {
  return (
    <>
      <Choice
        label="Values"
        flag="--similarity"
        value={similarity}
        options={[
          [undefined, "Detect"],
          [false, "Distances"],
          [true, "Similarities"],
        ]}
        onChange={(similarity) => correctReading({ similarity, similarityTop: undefined })}
      />
      {similarity && (
        <TextField
          label="Greatest similarity"
          flag="--similarity-top"
          placeholder="1, or 100 where values pass 1"
          value={similarityTop?.toString()}
          onChange={(text) =>
            correctReading({ similarityTop: text === undefined ? undefined : Number(text) })
          }
        />
      )}
    </>
  );
}
