import { ThemeButton } from "@primlink/views";
import { ClipboardPaste, FolderOpen } from "lucide-preact";
import { useRef } from "preact/hooks";
import icon from "../icon.svg";
import { openFile, shown } from "../workbench.js";
import { DownloadMenu } from "./download-menu.js";
import { PasteDialog } from "./paste-dialog.js";

/** The name of the page, and the ways for data to come in and go out. */
export function Masthead() {
  const chooser = useRef<HTMLInputElement>(null);
  const pasting = useRef<HTMLDialogElement>(null);
  return (
    <header class="masthead">
      <img src={icon} alt="" width={26} height={26} />
      <h1>primlink</h1>
      <p>Exact single-linkage clustering. Your data stays in this browser.</p>
      <div class="actions">
        <button type="button" class="primary" onClick={() => chooser.current?.click()}>
          <FolderOpen size={15} aria-hidden />
          Open a file
        </button>
        <button type="button" onClick={() => pasting.current?.showModal()}>
          <ClipboardPaste size={15} aria-hidden />
          Paste
        </button>
        {shown.value && <DownloadMenu shown={shown.value} />}
      </div>
      <ThemeButton />
      <input
        ref={chooser}
        type="file"
        hidden
        onChange={({ currentTarget: input }) => {
          if (input.files?.[0]) openFile(input.files[0]);
          input.value = ""; // Or the same file, mended, could not be chosen again.
        }}
      />
      <PasteDialog dialog={pasting} />
    </header>
  );
}
