import { Fragment } from "preact";
import { ColourChoice, Legend } from "./colouring/legend.js";
import { CutBar, type CutBarProps } from "./cut/cut-bar.js";
import { SavedCuts, type SavedCutsProps } from "./cut/saved-cuts.js";
import { CurvesCard } from "./heights/curves-card.js";
import { PairsCard } from "./heights/pairs-card.js";
import { HierarchyCard } from "./hierarchy-card.js";
import { ChainCard } from "./lists/chain-card.js";
import { ChangesCard } from "./lists/changes-card.js";
import { ClustersCard } from "./lists/clusters-card.js";
import { DetailCard } from "./lists/detail-card.js";
import { ItemTable } from "./lists/item-table.js";
import { NameNote, SearchField } from "./lists/search-field.js";
import { ScatterCard, type ScatterCardProps } from "./scatter/scatter-card.js";

/** All the views of one tree. Given another tree, the fields of the cut stay, so that typing in them goes on. */
export function Explorer({
  projections,
  loadAtlas,
  kept,
  onKeep,
  ...bar
}: CutBarProps & ScatterCardProps & SavedCutsProps) {
  const { exploration } = bar;
  const deselect = ({ key }: KeyboardEvent) => {
    if (key === "Escape") exploration.select();
  };
  // Where the height has been chosen, its clusters come first.
  const isChoosing = exploration.cuts.length === 0 || exploration.truth !== undefined;
  const heights = exploration.tree.size > 1 && (
    <div class="heights">
      <CurvesCard exploration={exploration} />
      <PairsCard exploration={exploration} />
    </div>
  );
  return (
    <section class="views" aria-label="Result" onKeyDown={deselect}>
      <CutBar {...bar} />
      <Fragment key={exploration}>
        <div class="toolbar">
          <SearchField exploration={exploration} />
          <ColourChoice exploration={exploration} />
          <SavedCuts {...{ exploration, kept, onKeep }} />
          <NameNote exploration={exploration} />
          <Legend exploration={exploration} />
        </div>
        <ChangesCard exploration={exploration} />
        <div class="plots">
          <HierarchyCard exploration={exploration} />
          <ScatterCard {...{ exploration, projections, loadAtlas }} />
        </div>
        {isChoosing && heights}
        <div class="tables">
          <ClustersCard exploration={exploration} />
          <DetailCard exploration={exploration} />
          <ItemTable exploration={exploration} />
          <ChainCard exploration={exploration} />
        </div>
        {!isChoosing && heights}
      </Fragment>
    </section>
  );
}
