import { PrimlinkError, type Reader } from "@primlink/core";
import { type Check, toChecks } from "./check.js";
import { containerClaims } from "./container-claims.js";
import { interpretationClaims } from "./interpretation-claims.js";
import type { ReaderSample } from "./reader-sample.js";

/** How to run the reader suite. */
export interface ReaderSuiteOptions {
  /** Whether the format shows where a file ends, so that one which is cut short must not pass for whole. */
  readonly marksItsEnd?: boolean;
}

/** The checks that every reader must pass, whether it is a container or an interpretation. Keep the samples small. */
export function readerSuite(
  reader: Reader,
  samples: readonly ReaderSample[],
  { marksItsEnd = false }: ReaderSuiteOptions = {},
): Check[] {
  if (!(Array.isArray(samples) && samples.length > 0)) {
    throw new PrimlinkError(
      "BAD_OPTION",
      "readerSuite needs a list of samples, such as [{ name, contents, rows }].",
    );
  }
  const claims =
    "open" in reader ? containerClaims(reader, samples, marksItsEnd) : interpretationClaims(reader, samples);
  return toChecks(`the ${reader.name} reader`, claims);
}
