/** The texts of the rich choice and list widgets. */
export const choiceTexts = {
  // Switch and slider
  switchOn: "On",
  switchOff: "Off",
  notSet: "Not set",
  // Searching among options
  optionsFound: { one: "1 option found", other: "{count} options found" },
  noOptionsFound: "No options found",
  typeToSearch: { one: "Type 1 or more characters to search", other: "Type {count} or more characters to search" },
  notAnOption: "{label} must be chosen from the list",
  // Chips
  chosenItems: "Chosen for {label}",
  alreadyAdded: "{label} is already in the list",
  // Rating
  score: "{value} out of {max}",
  captioned: "{value} ({caption})",
  // Checklist
  selectAll: "Select all",
  selectNone: "Select none",
  selectedCount: { one: "1 option selected", other: "{count} options selected" },
  // Paged list
  filterItems: "Filter",
  previousPage: "Previous page",
  nextPage: "Next page",
  pagesOf: "Pages of {label}",
  pageNumber: "Page {number} of {count}",
  itemsShown: "Showing {first} to {last} of {count}",
  noItemsFound: "No items found",
  itemsNeeded: { one: "Add at least 1 more item", other: "Add at least {count} more items" },
  listFull: "No more items can be added",
};
