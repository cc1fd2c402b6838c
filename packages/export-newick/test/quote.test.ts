import { expect, test } from "vitest";
import { quote } from "../src/quote.js";

test.each(["007", "1e3", "<b>&", "sample_12", "A/Perth/16|2009", "Müller", "大腸菌"])(
  "%s stays bare",
  (label) => {
    expect(quote(label, false)).toBe(label);
  },
);

test.each(["E. coli (K-12)", "a:b", "x,y", "=1+1", "a;", "[1]", "{a}", '"', "a\\b", "a\tb", "a\u00a0b", ""])(
  "%j is quoted",
  (label) => {
    expect(quote(label, false)).toBe(`'${label}'`);
  },
);

test("a quote inside a label is doubled", () => {
  expect(quote("O'Hara's", false)).toBe("'O''Hara''s'");
});

test.each(["\n", "\r", "\r\n", "\v", "\f", "\0", "\x1c", "\x85", "\u2028", "\u2029"])(
  "%j becomes one space",
  (lineBreak) => {
    expect(quote(`a;${lineBreak}b${lineBreak}`, false)).toBe("'a; b '");
  },
);
