// Made-up users, kept in memory.
import { readFileSync } from "node:fs";
import jsonPatch from "fast-json-patch";
import { validate } from "formloom";

const schema = JSON.parse(readFileSync(new URL("user.schema.json", import.meta.url), "utf8"));

export const sampleUsers = () => ({
  1: { name: "Sample Owner", email: "owner@example.com", role: "owner", quota: 50, active: true, teams: ["Platform"] },
  2: { name: "Sample Editor", email: "editor@example.com", role: "editor", quota: 5, active: true },
});

/** Returns the status and the body of the answer. */
export function patchUser(users, id, text) {
  let user;
  try {
    user = jsonPatch.applyPatch(structuredClone(users[id]), JSON.parse(text), true).newDocument;
  } catch {
    return [400, { errors: [{ message: "The body is not a JSON Patch that fits this user" }] }];
  }
  const errors = validate(schema, user).errors.map(({ path, message }) => ({ path, message }));
  // Only the server can know this.
  if (Object.entries(users).some(([other, { email }]) => other !== id && email === user?.email))
    errors.push({ path: "/email", message: "Another user has this email address" });
  if (errors.length) return [422, { errors }];
  users[id] = user;
  return [200, { user }];
}
