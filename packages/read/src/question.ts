import { type Choice, type ErrorCode, isPrimlinkError, PrimlinkError, type Question } from "@primlink/core";
import { printable, toPhrase } from "./phrases.js";

/** A question that did not stop the reading. Its choices are the readings that were not taken. */
export interface Doubt extends Question {
  /** The same in words with flags, as it stands among the warnings. */
  readonly warning: string;
}

/** Where doubts are put. */
export interface Remarks {
  readonly warnings: string[];
  readonly doubts: Doubt[];
}

/** The error that stops a reading at a question. Its message gives the flags for each answer. */
export function ask(question: Question, code: ErrorCode = "AMBIGUOUS_INPUT"): PrimlinkError {
  return withQuestion(new PrimlinkError(code, toWords(question)), question);
}

/** Warns of other readings than the one that is taken. */
export function doubt(question: Question, { warnings, doubts }: Remarks): void {
  const warning = toWords(question);
  warnings.push(warning);
  doubts.push({ ...question, warning });
}

/** Adds a question to an error whose message already tells its answers. */
export function withQuestion(error: PrimlinkError, question: Question | undefined): PrimlinkError {
  return question ? Object.assign(error, { question }) : error;
}

/** The question at which `read` stopped, if that is what an error is. */
export function questionOf(error: unknown): Question | undefined {
  return isPrimlinkError(error) ? (error as { readonly question?: Question }).question : undefined;
}

const MOST_CHOICES_SHOWN = 8;

function toWords({ text, choices }: Question): string {
  const answers = choices.slice(0, MOST_CHOICES_SHOWN).map(toAnswer);
  if (answers.length === 0) return text;
  if (answers.length > 1) answers.push(`or ${answers.pop()}`);
  return `${text} Pass ${printable(answers.join(", "))}.`;
}

/** "--input matrix for distances"; but just "--sheet Results" where the title adds nothing. */
function toAnswer({ title, options }: Choice): string {
  const flags = Object.entries(options).map(toFlag).join(" ");
  if (Object.values(options).some((value) => String(value) === title)) return flags;
  return `${flags} for ${toPhrase(title)}`;
}

function toFlag([option, value]: [string, Choice["options"][string]]): string {
  const name = option === "kind" ? "input" : option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (typeof value === "boolean") return value ? `--${name}` : `--no-${name}`;
  const text = String(value);
  return `--${name} ${/^[\p{L}\p{N}_.,:/-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}
