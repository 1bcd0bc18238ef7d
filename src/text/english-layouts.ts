/** The texts of layouts and steps. */
export const layoutTexts = {
  next: "Continue",
  back: "Back",
  progress: "Step {number} of {count}",
  change: "Change",
  notAnswered: "Not answered",
};
