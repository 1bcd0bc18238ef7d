export const texts = {
  stepperDown: "Decrease",
  stepperUp: "Increase",
};
