import { Choice, IconButton } from "@primlink/views";
import { Plus, X } from "lucide-preact";
import { useRef } from "preact/hooks";
import { revise, reviseReading, settings, shown } from "../workbench.js";
import type { PanelProps } from "./reading-panel.js";
import { Notes, OF_GROWTH } from "./remarks.js";

/** The files that go with the one that is clustered. */
export type Role = "labels" | "metadata" | "previous";

/** Adds a file in a role, or takes it away. A table of names with no telling header is for the cut on the screen. */
export function attach(role: Role, source: File | undefined): void {
  const cut = settings.value?.cut ?? (source && shown.value?.exploration.cut.value);
  if (role === "labels") reviseReading({ labels: source });
  else if (role === "previous") revise({ previous: source && { source }, cut });
  else
    revise({
      metadata: source && { source },
      ...(settings.value?.metadata && { show: undefined, truth: undefined }),
    });
}

export function CompanionPanel({ settings: { metadata, previous, read }, shown }: PanelProps) {
  const { join, account, tree } = shown?.scene ?? {};
  return (
    <section class="panel" aria-label="More files">
      <h2>More files</h2>
      {(read.labels || (account && !tree?.labels)) && (
        <FileField takes="labels" file={read.labels} label="Labels" hint="Add a file with one on each line" />
      )}
      <FileField takes="metadata" file={metadata?.source} label="Metadata" hint="Join a table by label" />
      {metadata && join && (
        <Choice
          label="Its column of labels"
          flag="metadataKey"
          value={join.key}
          options={join.columns.map((name) => [name, name])}
          onChange={(key) => revise({ metadata: { ...metadata, key } })}
        />
      )}
      <FileField
        takes="previous"
        file={previous?.source}
        label="Previous tree"
        hint="Keep its names, see what changed"
      />
      <Notes notes={shown?.remarks.filter(({ code }) => OF_GROWTH.includes(code)) ?? []} />
    </section>
  );
}

interface FileFieldProps {
  readonly takes: Role;
  readonly file: File | undefined;
  readonly label: string;
  readonly hint: string;
}

function FileField({ takes, file, label, hint }: FileFieldProps) {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <div class="field" data-takes={takes}>
      <span>{label}</span>
      <code>{takes}</code>
      <input
        ref={chooser}
        type="file"
        aria-label={label}
        hidden
        onChange={({ currentTarget: input }) => {
          if (input.files?.[0]) attach(takes, input.files[0]);
          input.value = "";
        }}
      />
      {file ? (
        <div class="added-file">
          <span title={file.name}>{file.name}</span>
          <IconButton label={`Remove ${file.name}`} icon={X} onClick={() => attach(takes, undefined)} />
        </div>
      ) : (
        <button type="button" class="add-file" onClick={() => chooser.current?.click()}>
          <Plus size={14} aria-hidden />
          {hint}
        </button>
      )}
    </div>
  );
}
