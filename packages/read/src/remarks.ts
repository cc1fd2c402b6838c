import type { Answer, Choice, Question, Remark } from "@primlink/core";
import { printable, toPhrase } from "./phrases.js";

/** A question that did not stop the reading. Its choices are the readings that were not taken. */
export interface Doubt extends Question {
  /** The same in words, as it stands among the warnings. */
  readonly warning: string;
}

/** What a reading had to say. */
export interface Said {
  /** All of it as data, each with a code and the changes to a request that would answer it. */
  readonly remarks: readonly Remark[];
  /** The remarks that are warnings, in words. */
  readonly warnings: readonly string[];
  /** Those of the warnings that name another reading. */
  readonly doubts: readonly Doubt[];
}

/** Where remarks are put. */
export interface Listener {
  readonly remarks: Remark[];
}

const MOST_CHOICES_SHOWN = 8;

/** Says something that puts the result in doubt. The text tells what to do, if anything, and `choices` do that. */
export function warn(
  { remarks }: Listener,
  code: string,
  text: string,
  choices: readonly Choice[] = [],
): void {
  remarks.push({ code, level: "warning", text, answers: choices.map(toAnswer) });
}

/** Warns of other readings than the one that is taken. */
export function doubt(listener: Listener, code: string, { text, choices }: Question): void {
  warn(listener, code, text, choices);
}

/** Remarks, with the warnings and the doubts among them. */
export function toSaid(remarks: readonly Remark[]): Said {
  const warnings = remarks.filter(({ level }) => level === "warning");
  const doubts = warnings.map(toDoubt);
  return {
    remarks,
    warnings: warnings.map(({ text }, at) => doubts[at]?.warning ?? text),
    doubts: doubts.filter((one) => one !== undefined),
  };
}

/** A question with the options for each answer. */
export function toWords({ text, choices }: Question): string {
  const answers = choices.slice(0, MOST_CHOICES_SHOWN).map(spellChoice);
  if (answers.length === 0) return text;
  if (answers.length > 1) answers.push(`or ${answers.pop()}`);
  return `${text} Pass ${answers.join(", ")}.`;
}

/** Options as a text names them: `kind: "matrix", similarity: true`. */
export function spellOptions(options: Choice["options"]): string {
  const spellValue = (value: unknown): string =>
    Array.isArray(value) ? `[${value.map(spellValue).join(", ")}]` : JSON.stringify(value);
  const spelt = Object.entries(options).map(([name, value]) => `${name}: ${spellValue(value)}`);
  return printable(`\`${spelt.join(", ")}\``);
}

/** The title is left out where it adds nothing to the options, as a sheet's name does not. */
function spellChoice({ title, options }: Choice): string {
  if (Object.values(options).some((value) => String(value) === title)) return spellOptions(options);
  return `${spellOptions(options)} for ${printable(toPhrase(title))}`;
}

function toAnswer({ title, options }: Choice): Answer {
  return { title, changes: { read: options } };
}

/** A remark that leaves it to its answers to name the options. */
function toDoubt({ text, answers }: Remark): Doubt | undefined {
  if (answers.length === 0 || text.replace(/"(?:[^"\\]|\\.)*"/g, "").includes("`")) return undefined;
  const choices = answers.map(({ title, changes }) => ({
    title,
    options: changes.read as Choice["options"],
  }));
  return { text, choices, warning: toWords({ text, choices }) };
}
