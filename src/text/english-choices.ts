export const choiceTexts = {};
