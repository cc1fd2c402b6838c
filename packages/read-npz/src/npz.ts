import { defineReader } from "@primlink/core";

/** A zip archive gives the length of its first member's name, and then the name, at these offsets. */
const [NAME_LENGTH, NAME] = [26, 30];

/** Reads a matrix from NumPy's `savez` or `savez_compressed`, with an array of ids as its labels; or from SciPy's `save_npz`. */
export const npz = defineReader({
  name: "npz",
  title: "NumPy archive",
  description: "NumPy's archive of arrays: a matrix, and an array of ids",
  create: () => ({
    recognizes(head, name) {
      if (head[0] !== 0x50 || head[1] !== 0x4b || !(head[2] < 9)) return false;
      const first = new TextDecoder().decode(head.subarray(NAME, NAME + head[NAME_LENGTH]));
      return first.endsWith(".npy") || /\.npz$/i.test(name ?? "");
    },
    open: async (file, context) =>
      (await import("./open-archive.js")).openArchive(await file.ranges(), context),
  }),
});
