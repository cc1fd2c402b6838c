import { CircleAlert, CircleHelp } from "lucide-preact";
import { abandon, activity, failure, request, result } from "../workbench.js";
import { Answers } from "./warning.js";

/** What the worker is doing, with a way to stop it. */
export function ProgressNotice() {
  if (!activity.value) return null;
  const { text, fraction, note } = activity.value;
  return (
    <div class="progress-notice">
      <span role="status">{text}…</span>
      <span class="figure">{fraction !== undefined && `${Math.floor(100 * fraction)}%`}</span>
      <progress key={fraction === undefined} aria-label="Progress" value={fraction} />
      <button type="button" onClick={abandon}>
        Cancel
      </button>
      {note && <p role="status">{note}</p>}
    </div>
  );
}

/** Why the last request gave no tree: a question with its answers, or an error. */
export function FailureNotice() {
  const remark = failure.value;
  // A mistake in an expression is shown beside it.
  if (!remark || remark.span) return null;
  const isQuestion = remark.choices !== undefined;
  const asked = remark.about ? request.value?.[remark.about] : request.value;
  const Icon = isQuestion ? CircleHelp : CircleAlert;
  return (
    <section
      class={isQuestion ? "notice question" : "notice"}
      role={isQuestion ? "alertdialog" : "alert"}
      aria-label={isQuestion ? "Question" : undefined}
      key={remark}
      ref={reveal}
    >
      <Icon size={18} aria-hidden />
      <div>
        {isQuestion && <h2>How should {asked?.file.name} be read?</h2>}
        <b>{remark.text}</b>
        <Answers remark={remark} />
        <p>
          {!isQuestion && "Correct the settings or open another file. "}
          {result.value && `The tree below is still that of ${result.value.request.file.name}.`}
        </p>
      </div>
      <button type="button" onClick={abandon}>
        Dismiss
      </button>
    </section>
  );
}

function reveal(notice: HTMLElement | null): void {
  notice?.scrollIntoView({ block: "nearest" });
  notice?.querySelector<HTMLElement>(".answers button")?.focus();
}
