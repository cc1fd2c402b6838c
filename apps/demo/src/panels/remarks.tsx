import type { Remark } from "@primlink/core";
import { RemarkText } from "@primlink/views";
import { Info, TriangleAlert } from "lucide-preact";
import { told } from "../downloads.js";
import { follow, type Shown } from "../workbench.js";

/** The notes that stand beside the previous tree. */
export const OF_GROWTH = ["GROWTH", "NOTHING_NEW", "ITEMS_ABSENT"];
/** Other panels and the views show these already. */
const SHOWN_ELSEWHERE = ["READ", "JOINED", "MERGE", ...OF_GROWTH];

/** The result's warnings, and whatever its last download had to say. */
export function Warnings({ shown: { remarks, scene } }: { readonly shown: Shown }) {
  const ofDownload = told.value?.of === scene ? told.value.remarks : [];
  return [...ofDownload, ...remarks.filter(({ level }) => level === "warning")].map((remark) => {
    const Icon = remark.level === "warning" ? TriangleAlert : Info;
    return (
      <div key={remark.text} class={`remark ${remark.level}`}>
        <Icon size={14} aria-hidden />
        <p>
          <RemarkText text={remark.text} />
        </p>
        <Answers answers={remark.answers} />
      </div>
    );
  });
}

/** How the result came about. */
export function NotesPanel({ shown }: { readonly shown: Shown }) {
  const notes = shown.remarks.filter(
    ({ level, code }) => level === "note" && !SHOWN_ELSEWHERE.includes(code),
  );
  if (notes.length === 0) return null;
  return (
    <section class="panel" aria-label="Notes">
      <h2>Notes</h2>
      <Notes notes={notes} />
    </section>
  );
}

export function Notes({ notes }: { readonly notes: readonly Remark[] }) {
  return notes.map(({ text, answers }) => (
    <div key={text} role="note">
      <p>
        <RemarkText text={text} />
      </p>
      <Answers answers={answers} />
    </div>
  ));
}

/** A button for each answer. */
export function Answers({ answers }: Pick<Remark, "answers">) {
  if (answers.length === 0) return null;
  return (
    <div class="answers">
      {answers.map((answer) => (
        <button key={answer.title} type="button" onClick={() => follow(answer)}>
          {answer.title}
        </button>
      ))}
    </div>
  );
}
