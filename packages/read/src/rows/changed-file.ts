import { PrimlinkError } from "@primlink/core";
import { printable } from "../phrases.js";

/** The error for a file whose rows are no longer those that were clustered. */
export function changedFile(name = "The input"): PrimlinkError {
  const message = `${printable(name)} has changed since it was clustered, so its rows cannot be given back. Run again.`;
  return new PrimlinkError("CHANGED_INPUT", message);
}
