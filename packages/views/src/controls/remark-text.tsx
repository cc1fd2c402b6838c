/** A remark's text, with the options that it names between backticks as code. Quoted text is the user's own. */
export function RemarkText({ text }: { readonly text: string }) {
  return text
    .split(/("(?:[^"\\]|\\.)*"|`[^`]*`)/)
    .map((part, at) => (at % 2 && part[0] === "`" ? <code key={at}>{part.slice(1, -1)}</code> : part));
}
