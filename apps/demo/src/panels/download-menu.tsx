import { useSignal } from "@preact/signals";
import { describeCut, OptionFields, RemarkText } from "@primlink/views";
import { Download } from "lucide-preact";
import { useRef } from "preact/hooks";
import { download, endingOf, impliedOptions, savedCuts } from "../downloads.js";
import { exporters, type Format, titleOf } from "../offer.js";
import type { Shown } from "../workbench.js";
import type { Failure } from "../worker/messages.js";

/** Every format, with its options. */
export function DownloadMenu({ shown }: { readonly shown: Shown }) {
  const menu = useRef<HTMLDivElement>(null);
  return (
    <>
      <button type="button" popovertarget="downloads">
        <Download size={15} aria-hidden />
        Download
      </button>
      <div id="downloads" class="menu" popover="auto" ref={menu}>
        {exporters
          .toSorted((a, b) => titleOf(a).localeCompare(titleOf(b)))
          .map((format) => (
            <FormatRow key={format.name} {...{ format, shown }} onSaved={() => menu.current?.hidePopover()} />
          ))}
      </div>
    </>
  );
}

interface FormatRowProps {
  readonly format: Format;
  readonly shown: Shown;
  readonly onSaved: () => void;
}

function FormatRow({ format, shown, onSaved }: FormatRowProps) {
  const given = useSignal<Readonly<Record<string, unknown>>>({});
  const state = useSignal<"writing" | Failure>();
  const isOpen = useSignal(false);
  const options = { ...impliedOptions(format, shown), ...given.value };
  const save = async () => {
    state.value = "writing";
    state.value = await download(shown, format, options).then(
      onSaved as () => undefined,
      (failure) => failure,
    );
  };
  const set = (name: string, value: unknown) => {
    const { [name]: _, ...others } = given.value;
    given.value = value === undefined ? others : { ...others, [name]: value };
  };
  const onToggle = (event: Event) => {
    isOpen.value = (event.currentTarget as HTMLDetailsElement).open;
  };
  return (
    <fieldset class="format" aria-label={titleOf(format)}>
      <button type="button" disabled={state.value === "writing"} onClick={save}>
        <b>{titleOf(format)}</b>
        <code>{state.value === "writing" ? "Writing…" : endingOf(format, options)}</code>
        <span>{format.description}</span>
        {format.savesTree && !shown.settings.focus && (
          <span>
            With names for:{" "}
            {savedCuts(shown)
              .map(({ cut }) => describeCut(cut))
              .join("; ")}
          </span>
        )}
      </button>
      {typeof state.value === "object" && (
        <p role="alert">
          <RemarkText text={state.value.text} />
        </p>
      )}
      {format.options && Object.keys(format.options).length > 0 && (
        <details onToggle={onToggle}>
          <summary>Options</summary>
          {isOpen.value && <OptionFields specs={format.options} values={options} onChange={set} />}
        </details>
      )}
    </fieldset>
  );
}
