import { RemarkText } from "@primlink/views";
import { CircleAlert, CircleHelp } from "lucide-preact";
import { draft } from "../composer/draft.js";
import { abandon, activity, failure, settings, shown } from "../workbench.js";
import { Answers } from "./remarks.js";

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

/** Why the settings gave no result: a question with its answers, or an error. */
export function FailureNotice() {
  const [fault, asked, before] = [failure.value, settings.value, shown.value?.settings];
  // A mistake in an expression is shown beside it, for as long as it stands there.
  if (!fault || (fault.span && draft.value === asked?.metric)) return null;
  const isQuestion = fault.answers.length > 0;
  const changes = fault.answers[0]?.changes ?? {};
  const file = changes.metadata
    ? asked?.metadata?.source
    : changes.previous
      ? asked?.previous?.source
      : asked?.file;
  const Icon = isQuestion ? CircleHelp : CircleAlert;
  return (
    <section
      class={isQuestion ? "notice question" : "notice"}
      role={isQuestion ? "alertdialog" : "alert"}
      aria-label={isQuestion ? "Question" : undefined}
      key={fault}
      ref={reveal}
    >
      <Icon size={18} aria-hidden />
      <div>
        {isQuestion && <h2>How should {file?.name} be read?</h2>}
        {fault.span && <h2>{asked?.metric}</h2>}
        <b>
          <RemarkText text={fault.text} />
        </b>
        <Answers answers={fault.answers} />
        <p>
          {!isQuestion && "Correct the settings or open another file. "}
          {before &&
            `The tree below is still that of ${before.file === asked?.file ? "the earlier settings" : before.file.name}.`}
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
