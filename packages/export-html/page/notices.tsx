import { countOf, RemarkText } from "@primlink/views";
import { Crosshair, EyeOff, TriangleAlert } from "lucide-preact";
import type { LeftOut } from "../src/columns.js";
import type { Contents } from "../src/contents.js";

const FIRST_WARNINGS = 3;

/** What the reader should know first: the run's warnings, and what the file lacks. */
export function Notices({
  contents: { warnings, leftOut, tree, focus = [], wholeSize = 0 },
}: {
  readonly contents: Contents;
}) {
  const listed = warnings.map((text, at) => (
    <p key={at}>
      <TriangleAlert size={14} aria-hidden />
      <span>
        <RemarkText text={text} />
      </span>
    </p>
  ));
  const rest = listed.slice(FIRST_WARNINGS);
  return (
    <>
      {listed.length > 0 && (
        <section class="warnings" aria-label="Warnings">
          {listed.slice(0, FIRST_WARNINGS)}
          {rest.length > 0 && (
            <>
              <details class="unprinted">
                <summary>{countOf(rest.length, "more warning")}</summary>
                {rest}
              </details>
              <div class="printed">{rest}</div>
            </>
          )}
        </section>
      )}
      {wholeSize > tree.order.length && (
        <p class="left-out" role="note">
          <Crosshair size={14} aria-hidden />
          <span>
            This file holds only what is clustered with {focus.map((item) => tree.labels?.[item]).join(", ")}:{" "}
            {tree.order.length.toLocaleString("en")} of {countOf(wholeSize, "item")}. Gaps, nearest clusters
            and higher cuts take no account of the others.
          </span>
        </p>
      )}
      {leftOut.names.length > 0 && (
        <p class="left-out" role="note">
          <EyeOff size={14} aria-hidden />
          <LeftOutText {...leftOut} />
        </p>
      )}
    </>
  );
}

/** What was measured but is not in the file, and how to have it there. */
export function LeftOutText({ count, names }: LeftOut) {
  const [which, are, them] = count === 1 ? ["column", "is", "it"] : ["columns", "are", "them"];
  return (
    <span>
      The {names.length > 0 ? `measured ${which} ${names.join(", ")}` : countOf(count, "measured column")}{" "}
      {are} left out of this file. To see {names.length > 0 ? them : "some"} here, make the report with{" "}
      <code>--show {names.length > 0 ? "all" : "COLUMN,…"}</code>, or the option <code>show</code>.
    </span>
  );
}
