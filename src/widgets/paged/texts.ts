export const texts = {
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
