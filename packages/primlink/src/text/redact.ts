/** What follows a URL's user name, up to the last "@". A path may have lost one of the slashes. */
const IN_AUTHORITY = /(\w:\/\/?[^\s:/]*:)\S*@/g;
const IN_QUERY = /([?&;](?:password|pass|pwd)=)[^\s&'"]+/gi;

/** A message without the passwords of the addresses in it. One with spaces is known only from what was `typed`. */
export function redact(message: string, typed: readonly string[] = []): string {
  const passwords = typed.flatMap((argument) => /\w:\/\/[^:/]*(:.+@)/s.exec(argument)?.[1] ?? []);
  return passwords
    .reduce((text, password) => text.replaceAll(password, ":…@"), message)
    .replace(IN_AUTHORITY, "$1…@")
    .replace(IN_QUERY, "$1…");
}
