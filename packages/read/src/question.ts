import { type ErrorCode, isPrimlinkError, PrimlinkError, type Question } from "@primlink/core";
import { toWords } from "./remarks.js";

/** The error that stops a reading at a question. Its message gives the options for each answer. */
export function ask(question: Question, code: ErrorCode = "AMBIGUOUS_INPUT"): PrimlinkError {
  return withQuestion(new PrimlinkError(code, toWords(question)), question);
}

/** Adds a question to an error whose message already tells its answers. */
export function withQuestion(error: PrimlinkError, question: Question | undefined): PrimlinkError {
  return question ? Object.assign(error, { question }) : error;
}

/** The question at which `read` stopped, if that is what an error is. */
export function questionOf(error: unknown): Question | undefined {
  return isPrimlinkError(error) ? (error as { readonly question?: Question }).question : undefined;
}
