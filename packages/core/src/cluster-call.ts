import type { Dissimilarity } from "./metric/dissimilarity.js";
import type { Items, Matrix } from "./metric/items.js";
import type { MetricLike } from "./metric/metric.js";

/** The ways to call `cluster`, or a function like it. A `Measured` input brings its distances. */
export interface ClusterCall<Options, Result, Measured = Dissimilarity> {
  <Item>(items: readonly Item[], options: Options & { readonly metric: MetricLike<Item> }): Promise<Result>;
  (rows: Matrix, options: Options & { readonly metric: MetricLike<Float64Array> }): Promise<Result>;
  (distances: Measured, options?: Options): Promise<Result>;
  // The compiler explains a wrong call by the last signature alone, so this one says all of the above again.
  <Input extends Items<unknown> | Measured>(
    input: Input,
    ...options: [Input] extends [Items<unknown>]
      ? [
          options: Options & {
            readonly metric: MetricLike<Input extends readonly (infer Item)[] ? Item : Float64Array>;
          },
        ]
      : [options?: Options]
  ): Promise<Result>;
}
