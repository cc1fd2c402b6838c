type LettersOf<Text> = Text extends `${infer First}${infer Rest}` ? First | LettersOf<Rest> : never;
type Letter = LettersOf<"abcdefghijklmnopqrstuvwxyz-:@">;
type FirstOf<Name> = Name extends `${infer First}${string}` ? First : never;
type RestOf<Name, First extends string> = Name extends `${First}${infer Rest}` ? Rest : never;

/**
 * The lower-case names that part from all of some others at one letter. TypeScript has no negation, and with `string`
 * as a custom geometry's kind, `geometry.kind === "points"` would no longer narrow.
 */
export type NameOtherThan<Taken extends string> =
  | `${Exclude<Letter, FirstOf<Taken>>}${string}`
  | { [First in FirstOf<Taken>]: `${First}${NameOtherThan<RestOf<Taken, First>>}` }[FirstOf<Taken>];
