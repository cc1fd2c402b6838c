import { useSignal } from "@preact/signals";
import { type CutOptions, type Exporter, titleOfCut } from "@primlink/core";
import { Download } from "lucide-preact";
import { useRef } from "preact/hooks";
import type { Format } from "./formats.js";

interface DownloadMenuProps {
  /** The name of the file that was clustered. */
  readonly input: string;
  /** The cut on the screen. */
  readonly cut?: CutOptions;
  /** It is called again whenever a signal that it reads changes. */
  readonly formats: () => readonly Format[];
  /** Runs an exporter on what is on the screen. */
  readonly write: (exporter: Exporter) => Iterable<string>;
}

/** A menu that saves the result, under the name of the file that it came from and of the cut. */
export function DownloadMenu({ input, cut, formats, write }: DownloadMenuProps) {
  const menu = useRef<HTMLDivElement>(null);
  const failure = useSignal<string>();
  const download = async ({ ending, exporter, isOfCut }: Format) => {
    const title = isOfCut && cut ? `.${titleOfCut(cut)}` : "";
    try {
      save(input.replace(/(\.tree)?\.\w+(\.gz)?$/, "") + title + ending, write(await exporter()));
      failure.value = undefined;
      menu.current?.hidePopover();
    } catch (error) {
      failure.value = (error as Error).message;
    }
  };
  return (
    <>
      <button type="button" popovertarget="downloads">
        <Download size={15} aria-hidden />
        Download
      </button>
      <div id="downloads" class="menu" popover="auto" ref={menu}>
        {failure.value && <p role="alert">{failure.value}</p>}
        {formats().map((format) => (
          <button key={format.title} type="button" onClick={() => download(format)}>
            <b>{format.title}</b>
            <code>{format.ending}</code>
            <span>{format.description}</span>
          </button>
        ))}
      </div>
    </>
  );
}

function save(name: string, chunks: Iterable<string>): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([...chunks]));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
