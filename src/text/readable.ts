/** By their small letters. Those that are also everyday words somewhere, such as "os", "ui" and "pin", are left out. */
const ABBREVIATIONS = new Map(
  `ACL API AWS CDN CIDR CLI CPU CSS CSV DB DNS FAQ FQDN FTP GCP GID GPU GUID HTML HTTP HTTPS IBAN ID IP IPv4 IPv6 ISBN JS
  JSON JSX JWT LDAP OAuth OAuth2 OIDC PDF PHP PNG PVC RBAC RPC SDK SKU SMS SMTP SQL SSH SSL SSO SVG TCP TLS TTL UDP UID URI
  URL UTC UUID VPC VPN XML YAML`
    .split(/\s+/)
    .map((word) => [word.toLowerCase(), word]),
);

function spell(word: string): string {
  const singular = word.endsWith("s") && ABBREVIATIONS.get(word.slice(0, -1).toLowerCase());
  return ABBREVIATIONS.get(word.toLowerCase()) ?? (singular ? `${singular}s` : word);
}

/** Makes a key readable: `homeTown` and `home_town` give "Home town", and `baseUrl` gives "Base URL". */
export function readable(key: string): string {
  // Many keys are one plain word, and the patterns for every script take long to compile.
  if (/^[a-z][a-z\d]*$/.test(key)) return spell(key).replace(/^./, (initial) => initial.toUpperCase());
  // A constant such as MAX_RETRIES is known by its exact spelling.
  if (!/\p{Ll}/u.test(key)) return key;
  const words = key
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4")
    .replace(/[_-]+/g, " ")
    .trim()
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase())
    .replace(/[^ ]+/g, spell);
  return words.replace(/^./u, (initial) => initial.toUpperCase()) || key;
}
