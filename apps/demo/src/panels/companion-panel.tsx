import { isCut } from "@primlink/core";
import { Choice, IconButton } from "@primlink/views";
import { Plus, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { revise } from "../workbench.js";
import type { Companion } from "../worker/job.js";
import type { PanelProps } from "./reading-panel.js";
import { Warnings } from "./warning.js";

/** The files that go with the one that is clustered. */
export function CompanionPanel({ request, result }: PanelProps) {
  const { metadata, previous, labels } = request;
  const joined = metadata && result?.joined;
  const lacksLabels = result?.account && !result.exploration.tree.labels;
  return (
    <section class="panel" aria-label="More files">
      <h2>More files</h2>
      {(labels || lacksLabels) && (
        <FileField
          {...{ request, result }}
          about="labels"
          label="Labels"
          hint="Add a file with one on each line"
        />
      )}
      <FileField {...{ request, result }} about="metadata" label="Metadata" hint="Join a table by label">
        {joined && (
          <Choice
            label="Its column of labels"
            flag="--metadata-key"
            value={joined.key}
            options={joined.columns.map((name) => [name, name])}
            onChange={(key) => revise({ metadata: { ...metadata, key } })}
          />
        )}
      </FileField>
      <FileField
        {...{ request, result }}
        about="previous"
        label="Previous tree"
        hint="Keep its names, see what changed"
      >
        {previous && result?.growth && <p class="account">{result.growth}</p>}
      </FileField>
    </section>
  );
}

interface FileFieldProps extends PanelProps {
  readonly about: Companion;
  readonly label: string;
  readonly hint: string;
  readonly children?: ComponentChildren;
}

function FileField({ request, result, about, label, hint, children }: FileFieldProps) {
  const chooser = useRef<HTMLInputElement>(null);
  const name = request[about]?.file.name;
  const choose = (file: File) => {
    const cut = result?.exploration.cut.value;
    revise({ [about]: { file, reading: {}, cut: cut && !isCut(cut) ? cut : undefined } });
  };
  return (
    <>
      <div class="field">
        <span>{label}</span>
        <code>--{about}</code>
        <input
          ref={chooser}
          type="file"
          aria-label={label}
          hidden
          onChange={({ currentTarget: input }) => {
            if (input.files?.[0]) choose(input.files[0]);
            input.value = "";
          }}
        />
        {name === undefined ? (
          <button type="button" class="add-file" onClick={() => chooser.current?.click()}>
            <Plus size={14} aria-hidden />
            {hint}
          </button>
        ) : (
          <div class="added-file">
            <span title={name}>{name}</span>
            <IconButton label={`Remove ${name}`} icon={X} onClick={() => revise({ [about]: undefined })} />
          </div>
        )}
      </div>
      {children}
      <Warnings {...{ result, about }} />
    </>
  );
}
