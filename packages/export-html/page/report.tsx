import { type CutOptions, createDendrogram } from "@primlink/core";
import { graphml } from "@primlink/export-graphml";
import { newick } from "@primlink/export-newick";
import { namedCuts } from "@primlink/grow";
import {
  DownloadMenu,
  Explorer,
  explore,
  type Format,
  IconButton,
  ThemeButton,
  tablesOf,
} from "@primlink/views";
import { unfold, withMap } from "@primlink/views/layouts";
import { Printer } from "lucide-preact";
import { useMemo } from "preact/hooks";
import type { Contents } from "../src/contents.js";
import { Colophon } from "./colophon.js";
import { Notices } from "./notices.js";

const TREES: readonly Format[] = [
  { title: "Newick", description: "For tree viewers", ending: ".nwk", exporter: newick },
  {
    title: "GraphML",
    description: "For Cytoscape and Gephi",
    ending: ".graphml",
    isOfCut: true,
    exporter: graphml,
  },
];

const loadAtlas = async () => JSON.parse(document.getElementById("atlas")?.textContent ?? "");

/** The whole page. */
export function Report({ contents }: { readonly contents: Contents }) {
  const { title, input, metric, version, metadata, truth } = contents;
  const { exploration, projections } = useMemo(() => open(contents), [contents]);
  const { tree, cut } = exploration;
  const facts = [input, metric, `primlink ${version ?? ""}`].filter((fact) => fact !== undefined);
  return (
    <>
      <header class="masthead">
        <h1>{title}</h1>
        <p>Cluster report</p>
        <div class="actions">
          <DownloadMenu
            input={input ?? "clusters"}
            cut={cut.value}
            formats={() => [...tablesOf(exploration), ...TREES]}
            write={(exporter) => exporter.write(tree, [cut.value], { metadata, truth })}
          />
        </div>
        <IconButton label="Print" icon={Printer} onClick={() => print()} />
        <ThemeButton />
      </header>
      <main>
        <Notices contents={contents} />
        <Explorer {...{ exploration, projections, facts, loadAtlas }} />
      </main>
      <Colophon contents={contents} />
    </>
  );
}

function open({ tree: data, cuts, metadata, colorBy, truth, focus }: Contents) {
  const tree = createDendrogram(data);
  const revived = cuts.map(
    (cut): CutOptions => ("division" in cut ? Object.assign(cut, { divide: () => cut.division }) : cut),
  );
  // A saved tree may come with names, though no cut was asked for. Their titles are those of a table's columns.
  const columns = ["label", ...Object.keys(tree.names ?? {})].map((name) => ({ name, texts: [] }));
  return {
    exploration: explore(tree, {
      cuts: cuts.length > 0 ? revived : namedCuts({ columns }),
      metadata,
      colorBy,
      truth,
      focus,
    }),
    projections: withMap([unfold(tree)], metadata, tree.metric),
  };
}
