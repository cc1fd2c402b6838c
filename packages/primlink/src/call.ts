import type { Dissimilarity, Matrix, MetricLike, Vector } from "@primlink/core";
import type { ReadFile } from "./defaults.js";

type Needs<Item> = { readonly metric: MetricLike<Item> };
type Takes<Item> = { readonly metric?: MetricLike<Item> };

/** The ways to call the bundle's `cluster`, or a function like it. A `Measured` input brings its distances. */
export interface BundledCall<Options, Result, Measured = Dissimilarity> {
  <Item>(items: readonly Item[], options: Options & Needs<Item>): Promise<Result>;
  /** Rows of numbers are measured by Euclidean distance unless told otherwise. */
  (rows: readonly Vector[], options?: Options & Takes<Vector>): Promise<Result>;
  /** So are the rows of a matrix. */
  (matrix: Matrix, options?: Options & Takes<Float64Array>): Promise<Result>;
  (distances: Measured, options?: Options): Promise<Result>;
  /** What `read` gave brings its labels, and the metric that suits it unless told otherwise. */
  (file: ReadFile, options?: Options & Takes<never>): Promise<Result>;
  // The compiler explains a wrong call by the last signature alone, so this one says all of the above again.
  <Input extends readonly unknown[] | Matrix | Measured | ReadFile>(
    input: Input,
    ...options: OptionsFor<Input, Options>
  ): Promise<Result>;
  // And a call with no options by this one.
  (rows: readonly Vector[]): Promise<Result>;
}

type OptionsFor<Input, Options> = [Input] extends [readonly (infer Item)[]]
  ? [Item] extends [Vector]
    ? [options?: Options & Takes<Item>]
    : [options: Options & Needs<Item>]
  : [Input] extends [Matrix]
    ? [options?: Options & Takes<Float64Array>]
    : [options?: [Input] extends [ReadFile] ? Options & Takes<never> : Options];
