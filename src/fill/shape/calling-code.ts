/** The digits of a calling code in text such as "+49", "Germany (+49)" or "0049". */
export function callingCodeIn(text: string): string | undefined {
  return /(?:\+ ?|^00)([1-9]\d{0,3}(?:[ -]\d{3})?)(?![\d:.,]| \d)/.exec(text)?.[1];
}
