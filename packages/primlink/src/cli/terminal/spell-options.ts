const STRING = String.raw`"(?:[^"\\\n]|\\(?:["\\/bfnrt]|u[\da-f]{4}))*"`;
const SCALAR = String.raw`(?:${STRING}|true|false|-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)`;
const OPTION = String.raw`([a-z][\w-]*(?:\.\w+)?)(?:: (${SCALAR}|\[${SCALAR}(?:, ?${SCALAR})*\]))?`;
/** A user's text, which is passed over, or some options between backticks. */
const SPAN = new RegExp(`${STRING}|\`(${OPTION}(?:, ${OPTION})*)\``, "g");

/** Turns the options that a text names, such as `kind: "matrix", similarity: true`, into flags. */
export function spellOptions(text: string): string {
  return text.replace(SPAN, (whole, options: string | undefined) =>
    options === undefined
      ? whole
      : Array.from(options.matchAll(new RegExp(OPTION, "g")), ([, name, value]) =>
          toFlag(name, value && JSON.parse(value)),
        ).join(" "),
  );
}

function toFlag(option: string, value: unknown): string {
  if (option.includes(".")) return value === undefined ? `-O ${option}` : `-O ${option}=${toWord(value)}`;
  const name = option === "kind" ? "input" : option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (value === false) return `--no-${name}`;
  return value === undefined || value === true ? `--${name}` : `--${name} ${toWord(value)}`;
}

/** A value as a shell takes it. */
function toWord(value: unknown): string {
  const text = String(value);
  return /^[\p{L}\p{N}_.,:/-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
