/** The entries of one leaf that are waiting to be written: a value or null for each, and its two levels. */
export class Entries {
  private length = 0;
  private hasNulls = false;
  private definitions: Uint8Array = new Uint8Array(16);
  private repetitions: Uint8Array = new Uint8Array(16);
  /** Floats stay unboxed, since a column of vectors has millions. */
  private values: Float64Array | unknown[];

  constructor(
    areFloats: boolean,
    /** The level of a value that is there. */
    private readonly present: number,
    private readonly isRepeated: boolean,
  ) {
    this.values = areFloats ? new Float64Array(16) : [];
  }

  add(value: unknown, definition: number, repetition: number): void {
    if (this.length === this.definitions.length) {
      this.definitions = doubled(this.definitions);
      this.repetitions = doubled(this.repetitions);
      if (!Array.isArray(this.values)) this.values = doubled(this.values);
    }
    this.hasNulls ||= definition < this.present;
    this.definitions[this.length] = definition;
    this.repetitions[this.length] = repetition;
    if (Array.isArray(this.values)) this.values.push(value);
    else this.values[this.length] = (value ?? 0) as number;
    this.length++;
  }

  /** All of them as the writer takes them, until the next is added. That begins the next row group. */
  take() {
    const { length, hasNulls, definitions, repetitions, values, present } = this;
    [this.length, this.hasNulls] = [0, false];
    const taken = Array.isArray(values) ? values.splice(0) : values.subarray(0, length);
    return {
      values: hasNulls ? Array.from(taken, (value, at) => (definitions[at] < present ? null : value)) : taken,
      definitionLevels: definitions.subarray(0, present > 0 ? length : 0),
      repetitionLevels: repetitions.subarray(0, this.isRepeated ? length : 0),
      maxDefinitionLevel: present,
    };
  }
}

function doubled<Values extends Uint8Array | Float64Array>(values: Values): Values {
  const longer = new (values.constructor as new (length: number) => Values)(2 * values.length);
  longer.set(values);
  return longer;
}
