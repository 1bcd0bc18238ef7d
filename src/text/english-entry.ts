export const entryTexts = {};
