import { toClock, toDecimal, toDuration } from "@primlink/containers";
import type { Cell, ReadContext } from "@primlink/core";
import type { FileMetaData, SchemaElement } from "hyparquet";
import { metadataAt } from "./footer.js";

/** Makes a cell of a value as it is stored. */
export type Converter = (value: number | bigint | Uint8Array) => Cell;

const DIGITS: Readonly<Record<string, number>> = { MILLIS: 3, MICROS: 6, NANOS: 9 };

/** For each leaf, a converter if the library would round its values, refuse them, or leave them as bare counts. */
export async function listConverters(
  footer: FileMetaData,
  context: ReadContext,
): Promise<(Converter | undefined)[]> {
  const leaves = footer.schema.filter(({ type }) => type);
  const arrow = metadataAt(footer, "ARROW:schema");
  const spellers =
    arrow && leaves.some(isBareCount) ? (await import("./arrow-schema.js")).listSpellers(arrow) : [];
  return leaves.map((leaf, at) => {
    const spell = isBareCount(leaf) && spellers.length === leaves.length && spellers[at];
    return spell ? (value) => spell(toInteger(value)) : converterOf(leaf, context);
  });
}

function isBareCount({ type, logical_type, converted_type }: SchemaElement): boolean {
  return type === "INT64" && /^(INT|$)/.test(logical_type?.type ?? converted_type ?? "");
}

function converterOf(
  { logical_type: logical, converted_type: converted, scale = 0 }: SchemaElement,
  { isVerbatim }: ReadContext,
): Converter | undefined {
  if (logical?.type === "DECIMAL" || converted === "DECIMAL")
    return (value) =>
      toDecimal(toInteger(value), logical?.type === "DECIMAL" ? logical.scale : scale, isVerbatim);
  if (converted === "INTERVAL") return (value) => toInterval(value as Uint8Array);
  const unit = logical?.type === "TIME" ? logical.unit : /^TIME_(\w+)/.exec(converted ?? "")?.[1];
  return unit === undefined ? undefined : (value) => toClock(toInteger(value), DIGITS[unit]);
}

/** Bytes are big-endian, in two's complement. */
function toInteger(value: number | bigint | Uint8Array): bigint {
  if (typeof value !== "object") return BigInt(value);
  if (value.length > 512) throw new Error("a decimal is too long");
  return BigInt.asIntN(
    8 * value.length,
    value.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
  );
}

/** Months, days and milliseconds, which is how DuckDB writes a duration. */
function toInterval({ buffer, byteOffset, length }: Uint8Array): string {
  const view = new DataView(buffer, byteOffset, length);
  const [months, days, milliseconds] = [0, 4, 8].map((at) => view.getUint32(at, true));
  return toDuration(BigInt(days) * 86_400_000n + BigInt(milliseconds), 3, months);
}
