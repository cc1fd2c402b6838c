// lanes.ts for runtimes without SIMD: each vector is one lane.

export type Doubles = f64;
export type Floats = f32;
export type Words = i32;
export type Bytes = i32;

export namespace doubles {
  export const LANES = 1;
  export function splat(value: f64): Doubles {
    return value;
  }
  export function read(address: usize): Doubles {
    return load<f64>(address);
  }
  export function readSplat(address: usize): Doubles {
    return load<f64>(address);
  }
  export function readApart(address: usize, _other: usize): Doubles {
    return load<f64>(address);
  }
  export function write(address: usize, a: Doubles): void {
    store<f64>(address, a);
  }
  export function add(a: Doubles, b: Doubles): Doubles {
    return a + b;
  }
  export function sub(a: Doubles, b: Doubles): Doubles {
    return a - b;
  }
  export function mul(a: Doubles, b: Doubles): Doubles {
    return a * b;
  }
  export function div(a: Doubles, b: Doubles): Doubles {
    return a / b;
  }
  export function root(a: Doubles): Doubles {
    return sqrt(a);
  }
  export function magnitude(a: Doubles): Doubles {
    return abs(a);
  }
  export function ifPositive(a: Doubles, b: Doubles): Doubles {
    return a > 0 ? b : 0;
  }
  export function least(a: Doubles, b: Doubles): Doubles {
    return b < a ? b : a;
  }
  export function most(a: Doubles, b: Doubles): Doubles {
    return a < b ? b : a;
  }
  export function atMost(a: Doubles, b: Doubles): i32 {
    return i32(a <= b);
  }
  export function first(a: Doubles): f64 {
    return a;
  }
  export function last(a: Doubles): f64 {
    return a;
  }
}

export namespace floats {
  export function read(address: usize): Floats {
    return load<f32>(address);
  }
  export function splat(value: f32): Floats {
    return value;
  }
  export function readSplat(address: usize): Floats {
    return load<f32>(address);
  }
  export function write(address: usize, a: Floats): void {
    store<f32>(address, a);
  }
  export function convert(a: Words): Floats {
    return f32(a);
  }
  export function add(a: Floats, b: Floats): Floats {
    return a + b;
  }
  export function mul(a: Floats, b: Floats): Floats {
    return a * b;
  }
  export function sub(a: Floats, b: Floats): Floats {
    return a - b;
  }
  export function magnitude(a: Floats): Floats {
    return abs(a);
  }
  export function root(a: Floats): Floats {
    return sqrt(a);
  }
  export function least(a: Floats, b: Floats): Floats {
    return b < a ? b : a;
  }
  export function most(a: Floats, b: Floats): Floats {
    return a < b ? b : a;
  }
  export function below(a: Floats, b: Floats): i32 {
    return i32(a < b);
  }
}

export namespace words {
  export const LANES = 1;
  export function splat(value: i32): Words {
    return value;
  }
  export function read(address: usize): Words {
    return load<i32>(address);
  }
  export function readSplat(address: usize): Words {
    return load<i32>(address);
  }
  export function readByteSplat(address: usize): Words {
    return i32(load<u8>(address)) * 0x01010101;
  }
  export function readSplatAfter(address: usize, index: i32): Words {
    return load<i32>(address + 4 * index);
  }
  export function write(address: usize, a: Words): void {
    store<i32>(address, a);
  }
  export function weave(address: usize, _stride: usize, a: Words, b: Words, c: Words, d: Words): void {
    store<i32>(address, a);
    store<i32>(address + 4, b);
    store<i32>(address + 8, c);
    store<i32>(address + 12, d);
  }
  export function sum(a: Words): i32 {
    return a;
  }
  export function union(a: Words): i32 {
    return a;
  }
  export function add(a: Words, b: Words): Words {
    return a + b;
  }
  export function sub(a: Words, b: Words): Words {
    return a - b;
  }
  export function addBytes(a: Words, b: Words): Words {
    return ((a & 0x7f7f7f7f) + (b & 0x7f7f7f7f)) ^ ((a ^ b) & ~0x7f7f7f7f);
  }
  export function countEqualBytes(count: Words, a: Words, b: Words): Words {
    const unequal = (((a ^ b) & 0x7f7f7f7f) + 0x7f7f7f7f) | (a ^ b);
    return addBytes(count, (~unequal >>> 7) & 0x01010101);
  }
  export function shiftLeft(a: Words, bits: i32): Words {
    return a << bits;
  }
  export function shiftRight(a: Words, bits: i32): Words {
    return a >>> bits;
  }
  export function least(a: Words, b: Words): Words {
    return min(a, b);
  }
  export function most(a: Words, b: Words): Words {
    return max(a, b);
  }
  export function and(a: Words, b: Words): Words {
    return a & b;
  }
  export function or(a: Words, b: Words): Words {
    return a | b;
  }
  export function xor(a: Words, b: Words): Words {
    return a ^ b;
  }
  export function equal(a: Words, b: Words): i32 {
    return i32(a === b);
  }
  export function below(a: Words, b: Words): i32 {
    return i32(a < b);
  }
  export function dot(a: Words, b: Words): Words {
    return i32(i16(a)) * i32(i16(b)) + (a >> 16) * (b >> 16);
  }
  export function addByteDot(_sum: Words, _signed: Words, _small: Words): Words {
    return unreachable();
  }
  export function tally(a: Words): Words {
    return popcnt(a);
  }
  export function total(a: Words): Words {
    return a;
  }
}

export namespace bytes {
  export const LANES = 1;
  export function splat(value: i32): Bytes {
    return value & 255;
  }
  export function read(address: usize): Bytes {
    return load<u8>(address);
  }
  export function write(address: usize, a: Bytes): void {
    store<u8>(address, a);
  }
  export function add(a: Bytes, b: Bytes): Bytes {
    return (a + b) & 255;
  }
  export function least(a: Bytes, b: Bytes): Bytes {
    return min(a, b);
  }
  export function atMost(a: Bytes, b: Bytes): i32 {
    return i32(a <= b);
  }
  export function countAtMost(count: Bytes, a: Bytes, b: Bytes): Bytes {
    return add(count, atMost(a, b));
  }
  export function isZero(a: Bytes): bool {
    return a === 0;
  }
}
