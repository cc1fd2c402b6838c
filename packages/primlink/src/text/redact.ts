/** What follows a URL's user name, up to the last "@". A path may have lost one of the slashes. */
const IN_AUTHORITY = /(\w:\/\/?[^\s:/]*:)\S*@/g;
const IN_QUERY = /([?&;](?:password|pass|pwd)=)[^\s&'"]+/gi;

/** A message without the passwords of the addresses in it. One with spaces is known only from what was `typed`. */
export function redact(message: string, typed: readonly string[] = []): string {
  return typed.reduce(withoutPasswordOf, message).replace(IN_AUTHORITY, "$1…@").replace(IN_QUERY, "$1…");
}

/** A message may hold only the start of the password, as when the address was taken for a path and cut at a slash. */
function withoutPasswordOf(message: string, argument: string): string {
  const [, user, password] = /\w:\/(\/[^:/]*:)(.+)@/s.exec(argument) ?? [];
  if (!password) return message;
  const [before, ...afters] = message.split(user);
  const hide = (after: string) => {
    let length = 0;
    while (length < password.length && after[length] === password[length]) length++;
    return `…${after.slice(length)}`;
  };
  return [before, ...afters.map(hide)].join(user);
}
