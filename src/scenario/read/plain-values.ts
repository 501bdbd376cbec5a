const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$|^0x[\da-f]+$|^0o[0-7]+$/i;
const DECIMAL_COMMA = /^[+-]?\d+,\d+$/;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** Thousands marked in a way that no decimal is: `1 500`, `1'500`, `1,500,000`, `1,500.5`, `1.500,5`. */
const THOUSANDS = /^([+-]?[1-9]\d{0,2}([ '’_,.])\d{3}(?:\2\d{3}){0,6})(?:(?!\2)[.,](\d+))?$/;
const DEGREES = /(?:[°º˚]|deg|degrees?)$/i;
const OTHER_SCALE = /\d ?(?:(?:[°º˚]|deg|degrees?)? ?(?:c|f|celsius|fahrenheit)|[℃℉])$/i;
/** The zeros of the Arabic, Persian, Devanagari and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0xe50];

/** Text with the digits, signs and spaces of other keyboards as ASCII. Not NFKC, which would make `10²` into 102. */
export function asAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Nd}/gu, (digit) => {
      const value = ZEROS.map((zero) => digit.charCodeAt(0) - zero).find((each) => each >= 0 && each <= 9);
      return String(value ?? digit);
    })
    .replace(/[\p{Pd}−ー]/gu, "-")
    .replace(/[。٫]/g, ".")
    .replaceAll("٪", "%")
    .replace(/\s/g, " ")
    .trim();
}

/** The number that `text` spells, if there is only one: `0,5` is a half, but `1,500` could be two things. */
export function parseNumber(text: string): number | undefined {
  const plain = asAscii(text).replace(/^([+-]) /, "$1");
  if (DECIMAL.test(plain)) return Number(plain);
  if (MAYBE_THOUSANDS.test(plain)) return undefined;
  if (DECIMAL_COMMA.test(plain)) return Number(plain.replace(",", "."));
  const [, whole, mark = "", fraction = "0"] = THOUSANDS.exec(plain) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replaceAll(mark, "")}.${fraction}`);
}

/** As `parseNumber`, and `50%` is a half. */
export function parseShare(text: string): number | undefined {
  const plain = asAscii(text);
  const percent = plain.endsWith("%") ? parseNumber(plain.slice(0, -1)) : undefined;
  return percent === undefined ? parseNumber(plain) : percent / 100;
}

/** As `parseShare`, for a key that says "percent": there a bare 50 is a half too. 1 is still the whole. */
export function parsePercent(text: string): number | undefined {
  const bare = parseNumber(text);
  return bare !== undefined && bare >= 2 && bare <= 100 ? bare / 100 : parseShare(text);
}

/** As `parseNumber`, with or without a degree sign. */
export function parseDegrees(text: string): number | undefined {
  return parseNumber(asAscii(text).replace(DEGREES, ""));
}

/** How to mend text that `parseNumber` refused, as a sentence to append; "" if nothing suggests itself. */
export function numberAdvice(text: string): string {
  const plain = asAscii(text);
  if (OTHER_SCALE.test(plain)) {
    return " The game's degrees are neither Celsius nor Fahrenheit: a player freezes below 0 and overheats above 70. Write the number alone.";
  }
  if (MAYBE_THOUSANDS.test(plain)) return ` Write ${plain.replace(",", "")} or ${plain.replace(",", ".")}.`;
  return /\d[,\s'_]\d/.test(plain) ? " Write it with a decimal point and no other separator." : "";
}

export function parseBoolean(text: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(asAscii(text))) return true;
  return /^(false|no|off|0)$/i.test(asAscii(text)) ? false : undefined;
}
