/** What a field holds, if that is a whole number of 15 digits at most, with or without commas. */
export const wholeNumberIn = (text: string): number | null =>
  /^(?:\d{1,15}|\d{1,3}(?:,\d{3}){1,4})$/.test(text.trim())
    ? Number(text.replaceAll(",", ""))
    : null;
