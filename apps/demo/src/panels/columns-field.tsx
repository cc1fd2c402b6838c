import type { Account } from "@primlink/read";
import { Chips, TextField } from "@primlink/views";

/** With more columns than this, they are typed and not ticked. */
export const MOST_LISTED_COLUMNS = 32;

interface ColumnsFieldProps {
  readonly account: Account | undefined;
  readonly flag?: string;
  /** Undefined for the columns that the reader chooses. */
  readonly value: readonly string[] | undefined;
  readonly onChange: (columns: readonly string[] | undefined) => void;
}

/** A choice of columns: by ticking them where they are known and few, or else by names and ranges. */
export function ColumnsField({ account, flag, value, onChange }: ColumnsFieldProps) {
  if (account && account.columns.length <= MOST_LISTED_COLUMNS) {
    // Ranges and numbers that were typed stand for the columns that were then read.
    const ticked =
      value?.every((column) => account.columns.includes(column)) || !flag ? (value ?? []) : account.used;
    const options = [...new Set([...account.columns, ...ticked])].filter(
      (column) => column !== account.label || ticked.includes(column),
    );
    return <Chips label="Columns" {...{ flag, options, onChange }} value={ticked} />;
  }
  return (
    <TextField
      label="Columns"
      flag={flag}
      placeholder="All, or such as a, b, 5-9"
      value={value?.join(", ")}
      onChange={(text) => onChange(splitList(text))}
    />
  );
}

/** The entries of a list that was typed with commas. */
export function splitList(text: string | undefined): string[] | undefined {
  return text?.split(",").map((entry) => entry.trim());
}
