/** The texts of steps and summaries. */
export const layoutTexts = {
  next: "Continue",
  back: "Back",
  progress: "Step {number} of {count}",
  change: "Change",
  notAnswered: "Not answered",
};
