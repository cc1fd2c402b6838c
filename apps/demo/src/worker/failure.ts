import type { ExpressionError } from "@primlink/expression";
import { questionOf } from "@primlink/read";
import type { Failure } from "./messages.js";

/** An error as plain data. */
export function toFailure(error: Error & Partial<Omit<ExpressionError, "name">> & Partial<Failure>): Failure {
  const { message, answers = [], reason, start = 0, end = 0 } = error;
  if (error.code === "BAD_EXPRESSION" && reason) return { text: reason, answers, span: [start, end] };
  return { text: (answers.length > 0 && questionOf(error)?.text) || message, answers };
}
