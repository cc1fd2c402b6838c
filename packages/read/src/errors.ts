import { PrimlinkError } from "@primlink/core";
import { count } from "./phrases.js";

/** The file is damaged, or is not in a form that can be read. */
export function badFile(message: string, cause?: unknown): PrimlinkError {
  return new PrimlinkError("BAD_FILE", message, cause === undefined ? {} : { cause });
}

/** An option is wrong, or does not fit the file. */
export function badOption(message: string): PrimlinkError {
  return new PrimlinkError("BAD_OPTION", message);
}

/** The file holds nothing to cluster. */
export function noItems(message = "There is no data: the file is empty."): PrimlinkError {
  return new PrimlinkError("NO_ITEMS", message);
}

/** A file cannot be coded as the one that it must be like. */
export function unlike(message: string): PrimlinkError {
  return new PrimlinkError("UNLIKE_INPUT", message);
}

/** The items of a file are longer or shorter than those of the one that it must be like. */
export function unlikeWidth(width: number, first: number): PrimlinkError {
  return unlike(`The items have ${count(width, "value")} each, but those of the first file have ${first}.`);
}
