import { isPrimlinkError, PrimlinkError } from "@primlink/core";
import { printable } from "./phrases.js";
import { questionOf, withQuestion } from "./question.js";

/** Does some work on a file, and puts the file's name before any error of ours. */
export async function inFile<Result>(name: string | undefined, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    // A mistake in the expression that chooses the fields is not the file's.
    if (!isPrimlinkError(error) || !name || error.code === "BAD_EXPRESSION") throw error;
    throw withQuestion(
      new PrimlinkError(error.code, `${printable(name)}: ${error.message}`, error),
      questionOf(error),
    );
  }
}
