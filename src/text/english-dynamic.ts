/** The texts of dynamic values. */
export const dynamicTexts = {
  loading: "Loading…",
  notLoaded: "This could not be loaded.",
  failed: "{label} could not be checked",
  retry: "Try again",
};

export const waitingTexts = {
  pending: "{label} is not ready yet",
};
