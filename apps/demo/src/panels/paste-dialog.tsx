import type { RefObject } from "preact";
import { openFile } from "../workbench.js";

/** Clusters text as if it were a file. */
export function openText(text: string): void {
  openFile(new File([text], "pasted.txt"));
}

/** A place to paste or type data. The text stays, so that it can be mended if it is refused. */
export function PasteDialog({ dialog }: { readonly dialog: RefObject<HTMLDialogElement | null> }) {
  return (
    <dialog ref={dialog} aria-labelledby="paste-title">
      <form
        method="dialog"
        onSubmit={(event) => openText(String(new FormData(event.currentTarget).get("data")))}
      >
        <h2 id="paste-title">Paste data</h2>
        <p>Cells from a spreadsheet, CSV, JSON, distances, allele profiles or a FASTA alignment.</p>
        <textarea
          name="data"
          aria-label="Data"
          required
          wrap="off"
          spellcheck={false}
          placeholder={"name,x,y\noak,1.0,2.5\nash,1.2,2.4\nelm,7.5,0.3"}
        />
        <footer>
          <button type="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
          <button type="submit" class="primary">
            Cluster
          </button>
        </footer>
      </form>
    </dialog>
  );
}
