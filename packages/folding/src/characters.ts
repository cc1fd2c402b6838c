/** What a character does in a text. */
export const SEPARATOR = 1;
export const IGNORED = 2;
export const MARK = 3;
/** A letter or digit that keeps its marks, as Devanagari's do. */
const LETTER = 4;
/** A letter whose marks are accents. */
export const BARE = 5;
/** A letter that is a word by itself. */
export const UNSPACED = 6;

const ROLE_BITS = 3;

// The last few belong to no one script: the long vowel and the repeat signs of Japanese.
const IS_UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\p{sc=Yi}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tai_Le}\p{sc=New_Tai_Lue}\p{sc=Tai_Tham}\p{sc=Tai_Viet}\p{sc=Javanese}\p{sc=Balinese}\u30fc\u3006\u3031-\u3035]/u;

function roleOfCharacter(character: string): number {
  if (/\p{Variation_Selector}/u.test(character)) return IGNORED;
  if (/\p{M}/u.test(character)) return MARK;
  if (!/[\p{L}\p{N}]/u.test(character)) return SEPARATOR;
  if (/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u.test(character)) return BARE;
  return IS_UNSPACED.test(character) ? UNSPACED : LETTER;
}

function describe(point: number): number {
  const character = String.fromCodePoint(point);
  const role = roleOfCharacter(character);
  const kept = role === BARE ? character.normalize("NFD").codePointAt(0) : point;
  return ((kept ?? point) << ROLE_BITS) | role;
}

let known: Int32Array | undefined;

/** A code point's role and what is kept of it, in one number. Each is worked out once. */
export function lookUp(point: number): number {
  known ??= new Int32Array(0x110000);
  known[point] ||= describe(point);
  return known[point];
}

export const roleOf = (entry: number): number => entry & ((1 << ROLE_BITS) - 1);
export const keptOf = (entry: number): number => entry >> ROLE_BITS;
