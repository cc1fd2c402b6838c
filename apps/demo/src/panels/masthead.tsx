import { ClipboardPaste, Download, FolderOpen, Moon, Sun } from "lucide-preact";
import { useRef } from "preact/hooks";
import { IconButton } from "../controls/icon-button.js";
import { download, FORMATS } from "../downloads.js";
import icon from "../icon.svg";
import { isDark } from "../theme.js";
import { openFile, result } from "../workbench.js";
import { PasteDialog } from "./paste-dialog.js";

/** The name of the page, and the ways for data to come in and go out. */
export function Masthead() {
  const chooser = useRef<HTMLInputElement>(null);
  const pasting = useRef<HTMLDialogElement>(null);
  const switchTheme = () => {
    isDark.value = !isDark.value;
  };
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
        <DownloadMenu />
      </div>
      <IconButton
        label={isDark.value ? "Light theme" : "Dark theme"}
        icon={isDark.value ? Sun : Moon}
        onClick={switchTheme}
      />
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

function DownloadMenu() {
  const shown = result.value;
  return (
    <>
      <button type="button" popovertarget="downloads" disabled={!shown}>
        <Download size={15} aria-hidden />
        Download
      </button>
      <div id="downloads" class="menu" popover="auto">
        {FORMATS.map((format) => (
          <button
            key={format.title}
            type="button"
            popovertarget="downloads"
            onClick={() => shown && download(shown, format)}
          >
            <b>{format.title}</b>
            <code>{format.ending}</code>
            <span>{format.description}</span>
          </button>
        ))}
      </div>
    </>
  );
}
