/** Makes a key readable: `homeTown` and `home_town` give "Home town", and `baseURL` gives "Base URL". */
export function readable(key: string): string {
  // A constant such as MAX_RETRIES is known by its exact spelling.
  if (!/\p{Ll}/u.test(key)) return key;
  const words = key
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4")
    .replace(/[_-]+/g, " ")
    .trim()
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase());
  return words.replace(/^./u, (initial) => initial.toUpperCase()) || key;
}
