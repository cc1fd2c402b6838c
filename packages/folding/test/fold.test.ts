import { describe, expect, it } from "vitest";
import { createFolder, createWordFinder, fold } from "../src/index.js";

describe("fold", () => {
  it.each([
    ["  Apple iPhone-13, PRO! ", "apple iphone 13 pro"],
    ["snake_case\tand\nlines", "snake case and lines"],
    ["", ""],
    [" ?! ", ""],
    ["Crème BRÛLÉE", "creme brulee"],
    ["Cre\u0300me", "creme"],
    ["Tiếng Việt", "tieng viet"],
    ["İSTANBUL", "istanbul"],
    ["O´Brien", "o brien"],
    ["ﬁne Ｗｉｄｅ ²", "fine wide 2"],
    ["ΟΔΌΣ οδός οδοσ ΟΔΟΣ.Α Σ", "οδος οδος οδος οδος α σ"],
    ["ЁЛКА Йод", "елка иод"],
    ["हिन्दी भाषा।", "हिन्दी भाषा"],
    ["한국어 문장", "한국어 문장"],
    ["東京タワーへ2024年go", "東 京 タ ワ ー へ 2024 年 go"],
    ["ｶﾞｽ", "ガ ス"],
    ["ที่นี่ดี", "ที่ นี่ ดี"],
    ["𠮷野 𝐁old 𐐀𐐁", "𠮷 野 bold 𐐨𐐩"],
    ["❤️ 😀", ""],
    ["a\ud800b", "a b"],
  ])("makes %j into %j, and leaves that as it is", (text, folded) => {
    expect(fold(text)).toBe(folded);
    expect(fold(folded)).toBe(folded);
  });

  it("treats ASCII alike with and without other characters beside it", () => {
    for (let code = 0; code < 128; code++) {
      const text = `${String.fromCharCode(code)}a${String.fromCharCode(code, code)}B`;
      expect(fold(`${text}—`)).toBe(fold(text));
    }
  });

  it("takes a word of millions of characters", () => {
    expect(fold("É".repeat(3e6))).toBe("e".repeat(3e6));
  });
});

describe("createFolder", () => {
  it("gives code points, whatever came before", () => {
    const pointsOf = createFolder();
    for (const text of ["A long first text", "é", "", "𠮷x", "ab", "㍿㍿㍿㍿㍿㍿"]) {
      expect(String.fromCodePoint(...pointsOf(text))).toBe(fold(text));
    }
  });
});

describe("createWordFinder", () => {
  it("finds the words of the folded text, whatever came before and wherever they end", () => {
    const wordsOf = createWordFinder();
    const lengths = Array.from(
      { length: 60 },
      (_, length) => `${"X".repeat(length)}, y_${"z".repeat(length % 7)}`,
    );
    const others = [
      "A long first text",
      "é",
      "",
      " - ",
      "𠮷x",
      "ab",
      "㍿㍿㍿㍿㍿㍿",
      "a b ".repeat(99),
      "\ud800q",
    ];
    for (const text of [...others, ...lengths, ...lengths.map((ascii) => `Ç${ascii}`)]) {
      const { bytes, edges } = wordsOf(text);
      const words = Array.from({ length: edges.length / 2 }, (_, word) =>
        new TextDecoder().decode(bytes.buffer.slice(edges[2 * word], edges[2 * word + 1]) as ArrayBuffer),
      );
      expect(words.join(" ")).toBe(fold(text));
    }
  });
});
