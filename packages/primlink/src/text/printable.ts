/** What can move a terminal's cursor, change its colours, or reverse the text around it. */
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

/** Text that a terminal will only show: each control character, other than those `kept`, is spelled out. */
export function printable(text: string, kept = ""): string {
  return text.replace(CONTROLS, (control) =>
    kept.includes(control) ? control : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
