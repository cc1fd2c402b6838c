/** An array that the caller placed in memory. It is only an address, so it costs nothing to pass or index. */
@unmanaged
export class Span<T> {
  /** The address of an element. */
  @inline
  at(index: i32): usize {
    return changetype<usize>(this) + (usize(index) << alignof<T>());
  }

  /** The elements from an index on. */
  @inline
  from(index: i32): Span<T> {
    return changetype<Span<T>>(this.at(index));
  }

  /** Row `index`, where rows have `length` elements. */
  @inline
  row(index: i32, length: i32): Span<T> {
    return this.from(index * length);
  }

  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(this.at(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(this.at(index), value);
  }
}
