/** The schema that the playground opens with. */
export const sample = {
  title: "Join the reading group",
  type: "object",
  required: ["name", "email"],
  properties: {
    name: { type: "string" },
    email: { type: "string", format: "email", description: "We send one reminder before each meeting." },
    booksPerYear: { type: "integer", minimum: 0 },
    meeting: { enum: ["In person", "Online"], default: "In person" },
  },
};
