import { defineCut, definePlugin, PrimlinkError } from "primlink";

export const myCut = defineCut({
  name: "my-cut",
  description: "Joins the lowest merges, up to a share of them all",
  // Options named k, height and minSize are filled by the flags of those names.
  options: {
    share: { type: "number", default: 0.5, description: "From 0 to 1" },
  },
  create({ share }) {
    if (share < 0 || share > 1)
      throw new PrimlinkError("BAD_OPTION", `The share must be from 0 to 1, not ${share}.`);
    return {
      // Gives each item a cluster, or −1 for noise.
      divide(tree) {
        const height = tree.heights.toSorted()[Math.floor(share * (tree.size - 1))];
        return { clusters: tree.cut({ height }) };
      },
    };
  },
});

export default definePlugin({ name: "primlink-plugin-my-cut", cuts: [myCut] });
