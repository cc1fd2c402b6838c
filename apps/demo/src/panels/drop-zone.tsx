import { useSignal } from "@preact/signals";
import { FileUp } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { openFile } from "../workbench.js";
import { openText } from "./paste-dialog.js";

/** Takes a file dropped anywhere on the page, and a file or lines of text pasted outside a field. */
export function DropZone() {
  const isOver = useSignal(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      isOver.value =
        event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null);
      if (event.type === "drop" && event.dataTransfer.files[0]) openFile(event.dataTransfer.files[0]);
    };
    const onPaste = ({ target, clipboardData }: ClipboardEvent) => {
      if (!clipboardData || (target instanceof Element && target.matches("input, textarea"))) return;
      // Spreadsheets copy a picture of the cells along with their text, so text comes first.
      const text = clipboardData.getData("text");
      if (text.trim().includes("\n")) openText(text);
      else if (clipboardData.files[0]) openFile(clipboardData.files[0]);
    };
    const { signal } = listening;
    for (const type of ["dragover", "dragleave", "drop"] as const)
      document.addEventListener(type, onDrag, { signal });
    document.addEventListener("paste", onPaste, { signal });
    return () => listening.abort();
  }, [isOver]);

  return (
    <div class="drop-zone" hidden={!isOver.value}>
      <FileUp size={36} aria-hidden />
      <b>Drop a file to cluster it</b>
      Tables, workbooks, JSON, Parquet, Arrow, NumPy, distances, allele profiles or FASTA
    </div>
  );
}
