export const texts = {
  "table.row": "Row",
  "table.actions": "Actions",
  "table.rest": "Other details",
  "table.pasted": { one: "1 row pasted", other: "{count} rows pasted" },
  "table.headings": "The first line was read as column headings",
  "table.noRoom": {
    one: "1 row was not pasted, because no more can be added",
    other: "{count} rows were not pasted, because no more can be added",
  },
  "table.noCell": "{row}: “{text}” was not pasted, because there is no cell for it",
  "table.locked": "{row}: “{text}” was not pasted, because {label} cannot be changed",
  "table.unread": "{row}: “{text}” was not pasted, because {label} cannot take it",
  "table.unreadDate": "{row}: “{text}” was not pasted, because {label} takes a date written like 2027-03-31",
  "table.more": { one: "1 more value was not pasted", other: "{count} more values were not pasted" },
  "table.dismiss": "Dismiss",
};
