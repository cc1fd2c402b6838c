import { useSignal } from "@preact/signals";
import { FileUp } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { openFile } from "../workbench.js";
import { attach, type Role } from "./companion-panel.js";
import { openText } from "./paste-dialog.js";

const PURPOSES = { labels: "labels", metadata: "metadata", previous: "the previous tree" };

/** Takes a file dropped on the field of a further file or anywhere else, and a file or lines of text pasted outside a field. */
export function DropZone() {
  const isOver = useSignal(false);
  const role = useSignal<Role>();
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      isOver.value =
        event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null);
      const field =
        event.target instanceof Element ? event.target.closest<HTMLElement>("[data-takes]") : null;
      role.value = field?.dataset.takes as Role | undefined;
      const [file] = event.type === "drop" ? event.dataTransfer.files : [];
      if (file && role.value) attach(role.value, file);
      else if (file) openFile(file);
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
  }, [isOver, role]);

  return (
    <div class="drop-zone" hidden={!isOver.value}>
      <FileUp size={36} aria-hidden />
      <b>{role.value ? `Drop a file to use it as ${PURPOSES[role.value]}` : "Drop a file to cluster it"}</b>
      {!role.value && "Tables, workbooks, JSON, Parquet, Arrow, NumPy, distances, allele profiles or FASTA"}
    </div>
  );
}
