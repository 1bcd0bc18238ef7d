export const texts = {
  "count.characters": { one: "1 character", other: "{count} characters" },
  "count.charactersLeft": { one: "You have 1 character remaining", other: "You have {count} characters remaining" },
  "count.charactersOver": { one: "You have 1 character too many", other: "You have {count} characters too many" },
  "count.words": { one: "1 word", other: "{count} words" },
  "count.wordsLeft": { one: "You have 1 word remaining", other: "You have {count} words remaining" },
  "count.wordsOver": { one: "You have 1 word too many", other: "You have {count} words too many" },
};
