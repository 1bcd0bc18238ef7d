// Long texts are checked by searching for what is forbidden, or by removing what is allowed, rather than by one
// expression for the whole grammar. That keeps each check linear, and the expressions short.
import { toEcmaRegExp } from "./pattern.js";

type Format = (text: string) => boolean;

const matches =
  (pattern: RegExp): Format =>
  (text) =>
    pattern.test(text);

/** `Date` rolls 30 February over into March, so the day has to survive the trip. */
const isDate: Format = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === +text.slice(8);

const isTime: Format = (text) => {
  const parts = /^((?:[01]\d|2[0-3]):[0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-](?:[01]\d|2[0-3])):?([0-5]\d))$/i.exec(
    text,
  );
  if (!parts) return false;
  const [, clock, second, hours = "+00", minutes = "00"] = parts;
  // A leap second can only end a day in UTC.
  return second !== "60" || /T23:59/.test(new Date(`2000-01-01T${clock}${hours}:${minutes}`).toJSON());
};

/** The host as the platform's URL parser spells it, in ASCII, or "" if the parser refuses it. */
function parseHost(text: string): string {
  try {
    return new URL(`http://${text}`).host;
  } catch {
    return "";
  }
}

const isIpv4 = matches(/^((25[0-5]|(2[0-4]|1\d|[1-9]?)\d)(\.(?!$)|$)){4}$/);

const isIpv6: Format = (text) => /^[\da-f:.]+$/i.test(text) && !!parseHost(`[${text}]`);

const isHostname: Format = (text) =>
  text.length < 254 && text.split(".").every(matches(/^(?!-)[a-z\d-]{0,62}[a-z\d]$/i));

/** IDNA's contextual rules are checked only as far as the URL parser checks them. */
const isIdnHostname: Format = (text) =>
  /^(?!-)[\w.\x80-\uffff-]{1,253}$/.test(text) &&
  // The added label keeps a name that ends in digits from being read as an IPv4 address.
  isHostname(parseHost(`${text}.a`).slice(0, -2));

/** A name without a dot is legal after the `@`, but in a form it is nearly always a slip. */
const isEmail: Format = (text) => {
  const [, local, address, host = ""] =
    /^(?:"(?:[ !#-[\]-~]|\\.)*"|([\w!#-'*+./=?^`{-~-]+))@(?:\[(?:IPv6:)?(.+)\]|(.+))$/i.exec(text) ?? [];
  return (
    !/\.\./.test(`.${local}.`) && (address ? isIpv4(address) || isIpv6(address) : /\./.test(host) && isHostname(host))
  );
};

/** As in other validators, a colon may appear in a relative path's first segment unless that starts with a digit. */
const isUriReference: Format = (text) => {
  // Brackets may only hold an IPv6 host, so a well-formed authority is removed before looking for them.
  const rest = text.replace(
    /^([^/?#]*:)?\/\/(?:[^/?#@[\]]*@)?(?:\[([^/?#]+)\]|[^/?#@[\]:]*)(:\d*)?(?![^/?#])/,
    (authority, _scheme, address?: string) => (address && !isIpv6(address) ? authority : "~"),
  );
  return !/[^!-~]|["<>\\^`{|}]|%(?![\da-f]{2})/i.test(text) && !/^([^/?#]*:)?\/\/|^\d[^/?#]*:|[[\]]|#.*#/.test(rest);
};

const isUri: Format = (text) => /^[a-z][a-z\d+.-]*:[^#]/i.test(text) && isUriReference(text);

/** Lets any character beyond ASCII stand where a letter may, except in a scheme or an IP address. */
const international =
  (format: Format, standIn: string): Format =>
  (text) =>
    format(text.replace(/[\x80-\uffff]+/g, standIn));

const isPointer: Format = (text) => !/^[^/]|~(?![01])/.test(text);

/** The formats of drafts 4 to 2020-12, by name. */
export const formats: Record<string, Format> = {
  date: isDate,
  time: isTime,
  "date-time": (text) => isDate(text.slice(0, 10)) && /^.{10}[t ]/i.test(text) && isTime(text.slice(11)),
  duration: matches(/^P(?!$|.*(Y\d+D|H\d+S))(\d+W|(\d+Y)?(\d+M)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+S)?)?)$/),
  email: isEmail,
  "idn-email": international(isEmail, "x"),
  hostname: isHostname,
  "idn-hostname": isIdnHostname,
  ipv4: isIpv4,
  ipv6: isIpv6,
  uri: isUri,
  "uri-reference": isUriReference,
  iri: international(isUri, "~"),
  // Not in any draft, but common. A browser shows an address with its letters unescaped.
  url: international(isUri, "~"),
  "iri-reference": international(isUriReference, "~"),
  "uri-template": (text) =>
    !/[^!-~\x80-\uffff]|["<>\\^`{|}]|%/.test(
      text
        .replace(/%[\da-f]{2}/gi, "_")
        .replace(/\{[+#./;?&]?(\w+(\.\w+)*(:[1-9]\d{0,3}|\*)?(,(?!\})|(?=\})))+\}/g, ""),
    ),
  uuid: matches(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i),
  "json-pointer": isPointer,
  "relative-json-pointer": (text) => /^\d/.test(text) && isPointer(text.replace(/^(0|[1-9]\d*)(#$)?/, "")),
  // `\Z` belongs to other dialects, and would silently match a letter here. A property escape such as `\p{L}` is
  // checked as `\d`, because each one takes kilobytes to compile.
  regex: (text) => !/[^\\]\\Z/.test(text) && !!toEcmaRegExp(text.replace(/\\p\{[\w=]+\}/gi, "\\d")),
};

/** The formats of draft 3, which has some names of its own and a `time` with no offset. */
export const draft3Formats: Record<string, Format> = {
  ...formats,
  // CSS keeps gaining colour names and functions, so only their shape is checked.
  color: matches(/^(#([\da-f]{3}){1,2}|[a-z]+(\(.+\))?)$/i),
  "host-name": isHostname,
  "ip-address": isIpv4,
  time: (text) => isTime(`${text}z`),
};
