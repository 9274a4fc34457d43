const EIC_ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-";

/** Sixteen characters of the Energy Identification Code's alphabet, whatever the last one is. */
export function hasEicShape(text: string): boolean {
  return /^[0-9A-Z-]{16}$/.test(text);
}

/** The sixteenth character of an EIC, from its first fifteen. No code is issued whose check would be `-`. */
export function eicCheckCharacter(firstFifteen: string): string {
  let total = 0;
  for (let index = 0; index < 15; index++) total += EIC_ALPHABET.indexOf(firstFifteen.charAt(index)) * (16 - index);
  return EIC_ALPHABET.charAt(36 - ((total + 36) % 37));
}

export function isValidEic(text: string): boolean {
  return hasEicShape(text) && !text.endsWith("-") && text.endsWith(eicCheckCharacter(text));
}
