/** An option's name as flags are spelled: `maxLeaves` is `max-leaves`. */
export function spell(key: string): string {
  return key.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase();
}
