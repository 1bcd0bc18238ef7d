/** The texts of steps and summaries. */
export const layoutTexts = {
  next: "Continue",
  back: "Back",
  progress: "Step {number} of {count}",
  sending: "Sending…",
  notSent: "Your answers could not be sent. Try again.",
  change: "Change",
  notAnswered: "Not answered",
};
