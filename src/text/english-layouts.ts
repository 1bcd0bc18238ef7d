/** The texts of layouts and steps. */
export const layoutTexts = {
  optional: "{label} (optional)",
  next: "Continue",
  back: "Back",
  progress: "Step {number} of {count}",
  sending: "Sending…",
  notSent: "Your answers could not be sent. Try again.",
  change: "Change",
  notAnswered: "Not answered",
};
