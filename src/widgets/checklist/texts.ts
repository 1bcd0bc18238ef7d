export const texts = {
  selectAll: "Select all",
  selectNone: "Select none",
  selectedCount: { one: "1 option selected", other: "{count} options selected" },
};
