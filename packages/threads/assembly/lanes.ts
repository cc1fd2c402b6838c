// The SIMD operations that kernels use. single-lane.ts has the same ones, for runtimes without SIMD.
// A comparison returns a bit per lane.

export type Doubles = v128;
export type Floats = v128;
export type Words = v128;
export type Bytes = v128;

/** Lanes of 64-bit floats. */
export namespace doubles {
  export const LANES = 2;
  export function splat(value: f64): Doubles {
    return f64x2.splat(value);
  }
  export function read(address: usize): Doubles {
    return v128.load(address);
  }
  export function readSplat(address: usize): Doubles {
    return v128.load64_splat(address);
  }
  /** The first lane from one address, and the last from another. */
  export function readApart(address: usize, other: usize): Doubles {
    return v128.load64_lane(other, v128.load64_splat(address), 1);
  }
  export function write(address: usize, a: Doubles): void {
    v128.store(address, a);
  }
  export function add(a: Doubles, b: Doubles): Doubles {
    return f64x2.add(a, b);
  }
  export function sub(a: Doubles, b: Doubles): Doubles {
    return f64x2.sub(a, b);
  }
  export function mul(a: Doubles, b: Doubles): Doubles {
    return f64x2.mul(a, b);
  }
  export function div(a: Doubles, b: Doubles): Doubles {
    return f64x2.div(a, b);
  }
  export function root(a: Doubles): Doubles {
    return f64x2.sqrt(a);
  }
  export function magnitude(a: Doubles): Doubles {
    return f64x2.abs(a);
  }
  /** `b` where `a` is above 0, and 0 elsewhere. */
  export function ifPositive(a: Doubles, b: Doubles): Doubles {
    return v128.and(f64x2.gt(a, f64x2.splat(0)), b);
  }
  /** Like `most`, this gives `a` where either is NaN. */
  export function least(a: Doubles, b: Doubles): Doubles {
    return f64x2.pmin(a, b);
  }
  export function most(a: Doubles, b: Doubles): Doubles {
    return f64x2.pmax(a, b);
  }
  export function atMost(a: Doubles, b: Doubles): i32 {
    return i64x2.bitmask(f64x2.le(a, b));
  }
  export function first(a: Doubles): f64 {
    return f64x2.extract_lane(a, 0);
  }
  export function last(a: Doubles): f64 {
    return f64x2.extract_lane(a, 1);
  }
}

/** Lanes of 32-bit floats. */
export namespace floats {
  export function read(address: usize): Floats {
    return v128.load(address);
  }
  export function splat(value: f32): Floats {
    return f32x4.splat(value);
  }
  export function readSplat(address: usize): Floats {
    return v128.load32_splat(address);
  }
  export function write(address: usize, a: Floats): void {
    v128.store(address, a);
  }
  export function convert(a: Words): Floats {
    return f32x4.convert_i32x4_s(a);
  }
  export function add(a: Floats, b: Floats): Floats {
    return f32x4.add(a, b);
  }
  export function mul(a: Floats, b: Floats): Floats {
    return f32x4.mul(a, b);
  }
  export function sub(a: Floats, b: Floats): Floats {
    return f32x4.sub(a, b);
  }
  export function magnitude(a: Floats): Floats {
    return f32x4.abs(a);
  }
  export function root(a: Floats): Floats {
    return f32x4.sqrt(a);
  }
  /** Where either is NaN, this and `most` give the first. */
  export function least(a: Floats, b: Floats): Floats {
    return f32x4.pmin(a, b);
  }
  export function most(a: Floats, b: Floats): Floats {
    return f32x4.pmax(a, b);
  }
  export function below(a: Floats, b: Floats): i32 {
    return i32x4.bitmask(f32x4.lt(a, b));
  }
}

/** Lanes of 32 bits. */
export namespace words {
  export const LANES = 4;
  export function splat(value: i32): Words {
    return i32x4.splat(value);
  }
  export function read(address: usize): Words {
    return v128.load(address);
  }
  export function readSplat(address: usize): Words {
    return v128.load32_splat(address);
  }
  export function readByteSplat(address: usize): Words {
    return v128.load8_splat(address);
  }
  /** Splats one of the three words after an address. With a constant index, that saves the loop an addition. */
  export function readSplatAfter(address: usize, index: i32): Words {
    if (index === 1) return v128.load32_splat(address, 4);
    return index === 2 ? v128.load32_splat(address, 8) : v128.load32_splat(address, 12);
  }
  export function write(address: usize, a: Words): void {
    v128.store(address, a);
  }
  /** Writes the first lanes of four vectors side by side, their second lanes `stride` bytes on, and so forth. */
  export function weave(address: usize, stride: usize, a: Words, b: Words, c: Words, d: Words): void {
    const lowAB = i32x4.shuffle(a, b, 0, 4, 1, 5);
    const lowCD = i32x4.shuffle(c, d, 0, 4, 1, 5);
    const highAB = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const highCD = i32x4.shuffle(c, d, 2, 6, 3, 7);
    v128.store(address, i64x2.shuffle(lowAB, lowCD, 0, 2));
    v128.store(address + stride, i64x2.shuffle(lowAB, lowCD, 1, 3));
    v128.store(address + 2 * stride, i64x2.shuffle(highAB, highCD, 0, 2));
    v128.store(address + 3 * stride, i64x2.shuffle(highAB, highCD, 1, 3));
  }
  /** Adds up the lanes. */
  export function sum(a: Words): i32 {
    const halves = i32x4.add(a, i64x2.shuffle(a, a, 1, 0));
    return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
  }
  /** The bits that are set in any lane. */
  export function union(a: Words): i32 {
    const halves = v128.or(a, i64x2.shuffle(a, a, 1, 0));
    return i32x4.extract_lane(halves, 0) | i32x4.extract_lane(halves, 1);
  }
  export function add(a: Words, b: Words): Words {
    return i32x4.add(a, b);
  }
  export function sub(a: Words, b: Words): Words {
    return i32x4.sub(a, b);
  }
  /** Adds byte to byte, with no carry between them. */
  export function addBytes(a: Words, b: Words): Words {
    return i8x16.add(a, b);
  }
  /** Adds 1 to each byte of a count where two vectors have equal bytes. */
  export function countEqualBytes(count: Words, a: Words, b: Words): Words {
    return i8x16.sub(count, i8x16.eq(a, b));
  }
  export function shiftLeft(a: Words, bits: i32): Words {
    return i32x4.shl(a, bits);
  }
  export function shiftRight(a: Words, bits: i32): Words {
    return i32x4.shr_u(a, bits);
  }
  export function least(a: Words, b: Words): Words {
    return i32x4.min_s(a, b);
  }
  export function most(a: Words, b: Words): Words {
    return i32x4.max_s(a, b);
  }
  export function and(a: Words, b: Words): Words {
    return v128.and(a, b);
  }
  export function or(a: Words, b: Words): Words {
    return v128.or(a, b);
  }
  export function xor(a: Words, b: Words): Words {
    return v128.xor(a, b);
  }
  export function equal(a: Words, b: Words): i32 {
    return i32x4.bitmask(i32x4.eq(a, b));
  }
  export function below(a: Words, b: Words): i32 {
    return i32x4.bitmask(i32x4.lt_s(a, b));
  }
  /** Takes each lane as two 16-bit integers, and gives their dot product. */
  export function dot(a: Words, b: Words): Words {
    return i32x4.dot_i16x8_s(a, b);
  }
  /** Adds to each lane the dot product of four signed bytes with four from 0 to 127. Only relaxed SIMD has it. */
  export function addByteDot(sum: Words, signed: Words, small: Words): Words {
    if (ASC_FEATURE_RELAXED_SIMD) return i32x4.relaxed_dot_i8x16_i7x16_add_s(signed, small, sum);
    return unreachable();
  }
  /** Counts each lane's bits, as a tally. Up to 31 tallies can be added before `total` reads them. */
  export function tally(a: Words): Words {
    return i8x16.popcnt(a);
  }
  export function total(a: Words): Words {
    return i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(a));
  }
}

/** Lanes of 8 bits, with no sign. */
export namespace bytes {
  export const LANES = 16;
  export function splat(value: i32): Bytes {
    return i8x16.splat(i8(value));
  }
  export function read(address: usize): Bytes {
    return v128.load(address);
  }
  export function write(address: usize, a: Bytes): void {
    v128.store(address, a);
  }
  export function add(a: Bytes, b: Bytes): Bytes {
    return i8x16.add(a, b);
  }
  export function least(a: Bytes, b: Bytes): Bytes {
    return i8x16.min_u(a, b);
  }
  export function atMost(a: Bytes, b: Bytes): i32 {
    return i8x16.bitmask(i8x16.le_u(a, b));
  }
  /** Adds 1 to each lane of a count where `a` is at most `b`. */
  export function countAtMost(count: Bytes, a: Bytes, b: Bytes): Bytes {
    return i8x16.sub(count, i8x16.le_u(a, b));
  }
  export function isZero(a: Bytes): bool {
    return !v128.any_true(a);
  }
}
