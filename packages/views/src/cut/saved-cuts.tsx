import { type CutOptions, titleOfCut } from "@primlink/core";
import { Plus, X } from "lucide-preact";
import type { ViewProps } from "../exploration.js";
import { describeCut } from "./methods.js";

/** The user's own list of cuts, on a page that can save them. */
export interface SavedCutsProps extends ViewProps {
  readonly kept?: readonly CutOptions[];
  /** Is given the whole list, when a cut is added to it or taken off. */
  readonly onKeep?: (cuts: readonly CutOptions[]) => void;
}

/** A button for each cut that came with the tree or was saved since, and one to save the cut on the screen. */
export function SavedCuts({ exploration, kept = [], onKeep }: SavedCutsProps) {
  const { cuts, partition, tryCut } = exploration;
  const saved = new Map([...cuts, ...kept].map((cut) => [titleOfCut(cut), cut]));
  const isOwn = (title: string) => kept.some((cut) => titleOfCut(cut) === title);
  const current = partition.value.title;
  if (saved.size === 0 && !onKeep) return null;
  return (
    <fieldset class="given-cuts" aria-label="Saved cuts">
      <span>{saved.size === 0 ? "No saved cut" : saved.size > 1 ? "Saved cuts" : "Saved cut"}</span>
      {saved.size > 0 && (
        <div class="segmented">
          {Array.from(saved, ([title, cut]) => (
            <span key={title} class="saved-cut">
              <button type="button" aria-pressed={title === current} onClick={() => tryCut(() => cut)}>
                {describeCut(cut)}
              </button>
              {onKeep && isOwn(title) && (
                <button
                  type="button"
                  aria-label={`Remove ${describeCut(cut)}`}
                  onClick={() => onKeep(kept.filter((other) => titleOfCut(other) !== title))}
                >
                  <X size={12} aria-hidden />
                </button>
              )}
            </span>
          ))}
        </div>
      )}
      {onKeep && !saved.has(current) && (
        <button type="button" class="quiet" onClick={() => onKeep([...kept, exploration.cut.value])}>
          <Plus size={13} aria-hidden />
          Save this cut
        </button>
      )}
    </fieldset>
  );
}
