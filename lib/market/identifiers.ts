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

const CHECK_LETTERS = "TRWAGMYFPDXBNJZSQVHLCKE";

/** As people write it, `b-12.345.678`, to as it is checked and stored. */
export function tidyIdentifier(text: string): string {
  return text.replace(/[\s.-]/g, "").toUpperCase();
}

/** An entity's check is a digit or a letter, depending on the letter of its legal form. */
function entityChecks(form: string, digits: string): string[] {
  let total = 0;
  [...digits].forEach((digit, index) => {
    const term = Number(digit) * (index % 2 === 0 ? 2 : 1);
    total += term > 9 ? term - 9 : term;
  });
  const check = (10 - (total % 10)) % 10;
  const [digit, letter] = [String(check), "JABCDEFGHI".charAt(check)];
  if ("ABEH".includes(form)) return [digit];
  return "NPQRSW".includes(form) ? [letter] : [digit, letter];
}

/** A Spanish tax number with its check character: an entity's, a citizen's (DNI) or a foreigner's (NIE). */
export function isValidNif(text: string): boolean {
  const [, first = "", digits = "", check = ""] = /^([0-9A-Z])(\d{7})([0-9A-Z])$/.exec(tidyIdentifier(text)) ?? [];
  if (/[A-HJNP-SUVW]/.test(first)) return entityChecks(first, digits).includes(check);
  if (!/[0-9KLMXYZ]/.test(first)) return false;
  const lead = /\d/.test(first) ? first : Math.max(0, "XYZ".indexOf(first));
  return check === CHECK_LETTERS.charAt(Number(`${lead}${digits}`) % 23);
}

/** The two letters that follow the sixteen digits of a supply point's code (CUPS). */
export function cupsCheckLetters(sixteenDigits: string): string {
  const rest = Number(BigInt(sixteenDigits) % 529n);
  return CHECK_LETTERS.charAt(Math.floor(rest / 23)) + CHECK_LETTERS.charAt(rest % 23);
}

/** An installation's settlement code: its CUPS, with or without the border point, and three digits for the phase. */
export function isValidCil(text: string): boolean {
  const [, digits, letters] = /^ES(\d{16})([A-Z]{2})(?:\d[A-Z])?\d{3}$/.exec(tidyIdentifier(text)) ?? [];
  return digits !== undefined && letters === cupsCheckLetters(digits);
}
