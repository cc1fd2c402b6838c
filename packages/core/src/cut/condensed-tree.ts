/**
 * A tree seen at a minimum size: a branch goes on while smaller parts leave it, and ends where it splits into
 * parts that are all large enough, or runs out. Children come before their parents, so the root is last.
 */
export interface CondensedTree {
  /** By branch. The root's is −1. */
  readonly parents: Int32Array;
  /** By branch: the height at which it parts from its siblings. The root's is Infinity. */
  readonly births: Float64Array;
  /** By branch: the height at which it splits, or its last items leave. */
  readonly deaths: Float64Array;
  /** By branch: how many items it is born with. */
  readonly sizes: Int32Array;
  /** By branch: its number as a cluster, if it was chosen, or −1. */
  readonly clusters: Int32Array;
  /** By item: the branch that it leaves. */
  readonly branches: Int32Array;
  /** By item: the height at which it does. */
  readonly exits: Float64Array;
}
