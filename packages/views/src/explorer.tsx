import { Fragment } from "preact";
import { ColourChoice, Legend } from "./colouring/legend.js";
import { CutBar, type CutBarProps } from "./cut/cut-bar.js";
import { SavedCuts, type SavedCutsProps } from "./cut/saved-cuts.js";
import { HierarchyCard } from "./hierarchy-card.js";
import { ChainCard } from "./lists/chain-card.js";
import { ChangesCard } from "./lists/changes-card.js";
import { ClustersCard } from "./lists/clusters-card.js";
import { DetailCard } from "./lists/detail-card.js";
import { ItemTable } from "./lists/item-table.js";
import { SearchField } from "./lists/search-field.js";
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
  return (
    <section class="views" aria-label="Result" onKeyDown={deselect}>
      <CutBar {...bar} />
      <Fragment key={exploration}>
        <div class="toolbar">
          <SearchField exploration={exploration} />
          <ColourChoice exploration={exploration} />
          <SavedCuts {...{ exploration, kept, onKeep }} />
          <Legend exploration={exploration} />
        </div>
        <ChangesCard exploration={exploration} />
        <div class="plots">
          <HierarchyCard exploration={exploration} />
          <ScatterCard {...{ exploration, projections, loadAtlas }} />
        </div>
        <div class="tables">
          <ClustersCard exploration={exploration} />
          <DetailCard exploration={exploration} />
          <ItemTable exploration={exploration} />
          <ChainCard exploration={exploration} />
        </div>
      </Fragment>
    </section>
  );
}
