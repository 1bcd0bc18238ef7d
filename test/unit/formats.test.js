import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { validate } from "formloom";

const accepts = (format, text, draft = "2020-12") => validate({ format }, text, { draft, assertFormats: true }).valid;
const runs = { seed: 7, numRuns: 100 };

/** Texts that each format accepts, then texts that it refuses. */
const examples = {
  date: [
    ["2024-02-29", "2000-02-29", "0044-03-15"],
    ["2023-02-29", "1900-02-29", "2024-13-05", "2024-6-5", "2024-06-05\n"],
  ],
  time: [
    ["09:15:00Z", "09:15:00.25+05:30", "09:15:00-0300", "01:59:60+02:00"],
    ["09:15:00", "09:15Z", "24:15:00Z", "09:15:60Z", "09:15:00+25:00"],
  ],
  "date-time": [
    ["2024-06-05T09:15:00Z", "2024-06-05 09:15:00+02:00"],
    ["2024-06-05", "2024-06-05T09:15:00", "2024-06-31T09:15:00Z"],
  ],
  duration: [
    ["P3W", "P2Y6M", "P1DT90M"],
    ["P", "P3DT", "P3W2D", "PT5D", "P3H"],
  ],
  email: [
    ["o'neil+news@mail.example", '"front desk"@hotel.example', "root@[192.0.2.4]", "root@[IPv6:2001:db8::4]"],
    ["ada", "ada@mail", "a..b@mail.example", "a b@mail.example", "zoë@mail.example", "root@[192.0.2]"],
  ],
  "idn-email": [["zoë@bücher.example"], ["zoë", "zoë@@bücher.example"]],
  hostname: [
    ["intranet", "3d.print-shop.example"],
    ["", "-shop.example", "shop..example", "my_shop", `${"s".repeat(64)}.example`, "bücher.example"],
  ],
  "idn-hostname": [
    ["bücher.example", "例え.テスト", "rack.12"],
    ["", "bücher..example", "bücher.example/a", "bücher.example:80", "ü".repeat(62)],
  ],
  ipv4: [
    ["192.0.2.255", "10.0.0.0"],
    ["192.0.2", "192.0.2.256", "192.0.02.1", "192.0.2.1."],
  ],
  ipv6: [
    ["2001:db8::4", "::ffff:192.0.2.4"],
    ["2001::db8::4", "2001:db8", "2001:db8::4/32", "::1]:80/["],
  ],
  uri: [
    ["https://me@shop.example:8443/a%20b?q=1#top", "urn:isbn:123", "file:///tmp/a", "http://[2001:db8::4]/"],
    ["/a", "https:", "https://shop.example/a b", "https://shop.example:x/", "http://[1::2::3]/", "a:b#c#d", "a:%g0"],
  ],
  "uri-reference": [
    ["", "../a?b#c", "//shop.example", "my_tool:build"],
    ["a b", "a[0]", "80:80", "//a@b@c"],
  ],
  iri: [["https://bücher.example/straße"], ["straße", "é:a", "https://bücher.example/a b"]],
  "iri-reference": [["straße#ü"], ["straße|ü"]],
  "uri-template": [
    ["/shops/{id}{?page,sort.by,tags*}", "{name:3}%20"],
    ["/shops/{id", "{id,}", "{name:0}", "100%"],
  ],
  uuid: [["0b0e5c1a-77aa-4F00-9c3d-5a1e00c0ffee"], ["0b0e5c1a77aa4f009c3d5a1e00c0ffee"]],
  "json-pointer": [
    ["", "/rows/0/km~1h"],
    ["rows", "/rows~"],
  ],
  "relative-json-pointer": [
    ["2", "1#", "10/rows"],
    ["", "/rows", "02", "1#/rows"],
  ],
  regex: [
    ["^\\p{Lu}+$", "^[a-z\\_]+$", "[\\u{1F600}-\\u{1F64F}]"],
    ["[a-", "+", "^end\\Z"],
  ],
};

const draft3Examples = {
  color: [
    ["teal", "#0a0", "#00AA00"],
    ["#0a", "dark teal"],
  ],
  "host-name": [["shop.example"], ["my_shop"]],
  "ip-address": [["192.0.2.4"], ["192.0.2"]],
  time: [["09:15:00"], ["09:15", "09:15:00Z"]],
};

for (const [draft, table] of Object.entries({ "2020-12": examples, 3: draft3Examples })) {
  for (const [format, [good, bad]] of Object.entries(table)) {
    test(`${format} in draft ${draft}`, () => {
      for (const text of good) assert.equal(accepts(format, text, draft), true, text);
      for (const text of bad) assert.equal(accepts(format, text, draft), false, text);
    });
  }
}

test("generated values of a format are accepted", () => {
  const instant = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  const generators = {
    "date-time": instant.map((date) => date.toISOString()),
    email: fc.emailAddress(),
    hostname: fc.domain(),
    ipv4: fc.ipV4(),
    ipv6: fc.ipV6(),
    uri: fc.webUrl({ withQueryParameters: true, withFragments: true }),
    uuid: fc.uuid(),
  };
  for (const [format, generator] of Object.entries(generators)) {
    fc.assert(
      fc.property(generator, (text) => accepts(format, text)),
      runs,
    );
  }
});

test("a megabyte of near misses is refused by every format", () => {
  for (const unit of ["a.", "1", "a,", "/", "\\p{L}"]) {
    const text = `{${unit.repeat(1e6 / unit.length)} (`;
    for (const format of Object.keys(examples)) assert.equal(accepts(format, text), false, `${format}: ${unit}`);
  }
});

test("a pattern is read in Unicode mode where it can be, and in the older mode otherwise", () => {
  assert.equal(validate({ pattern: "^.$" }, "😀").valid, true);
  assert.equal(validate({ pattern: "^a\\_b$" }, "a_b").valid, true);
  assert.equal(validate({ pattern: "^a\\_b$" }, "a-b").valid, false);
});
