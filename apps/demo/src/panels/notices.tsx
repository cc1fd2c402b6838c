import { CircleAlert } from "lucide-preact";
import { abandon, activity, failure, result } from "../workbench.js";

/** What the worker is doing, with a way to stop it. */
export function ProgressNotice() {
  if (!activity.value) return null;
  const { text, fraction } = activity.value;
  return (
    <div class="progress-notice">
      <span role="status">{text}…</span>
      <span class="figure">{fraction !== undefined && `${Math.floor(100 * fraction)}%`}</span>
      <progress key={fraction === undefined} aria-label="Progress" value={fraction} />
      <button type="button" onClick={abandon}>
        Cancel
      </button>
    </div>
  );
}

/** Why the last request gave no tree. */
export function FailureNotice() {
  if (!failure.value) return null;
  return (
    <div class="failure-notice" role="alert" ref={(notice) => notice?.scrollIntoView({ block: "nearest" })}>
      <CircleAlert size={18} aria-hidden />
      <div>
        <b>{failure.value}</b>
        <p>
          Correct the settings or open another file.
          {result.value && ` The tree below is still that of ${result.value.request.file.name}.`}
        </p>
      </div>
      <button type="button" onClick={abandon}>
        Dismiss
      </button>
    </div>
  );
}
