import type { ExpressionError } from "@primlink/expression";
import { type Dataset, questionOf } from "@primlink/read";
import type { Companion, Failure, Remark } from "./job.js";

/** A reading's warnings. One that offers another reading has its choices as data, in place of flags. */
export function toRemarks(
  { warnings, doubts }: Pick<Dataset, "warnings" | "doubts">,
  about?: Companion,
): Remark[] {
  return warnings.map((warning) => {
    const { text = warning, choices } = doubts.find((doubt) => doubt.warning === warning) ?? {};
    return { text, choices, about };
  });
}

/** Runs the reading of a companion, and marks an error as being about that file. */
export function reading<Result>(about: Companion, work: Promise<Result>): Promise<Result> {
  return work.catch((error: Error) => Promise.reject(Object.assign(error, { about })));
}

/** An error as plain data. */
export function toFailure(
  error: Error & Partial<Omit<ExpressionError, "name">> & Pick<Failure, "about">,
): Failure {
  const { message, about, reason, start = 0, end = 0 } = error;
  if (error.code === "BAD_EXPRESSION" && reason) return { text: reason, span: [start, end] };
  const question = questionOf(error);
  return question?.choices.length ? { ...question, about } : { text: message, about };
}
