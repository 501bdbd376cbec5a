const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$|^0x[\da-f]+$|^0o[0-7]+$/i;
const DECIMAL_COMMA = /^[+-]?\d+,\d+$/;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** The number that `text` spells, if there is only one: `0,5` is a half, but `1,500` could be two things. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace(/^−/, "-");
  if (DECIMAL.test(plain)) return Number(plain);
  if (DECIMAL_COMMA.test(plain) && !MAYBE_THOUSANDS.test(plain)) return Number(plain.replace(",", "."));
  return undefined;
}

/** As `parseNumber`, and `50%` is a half. */
export function parseShare(text: string): number | undefined {
  const plain = text.trim();
  const percent = plain.endsWith("%") ? parseNumber(plain.slice(0, -1)) : undefined;
  return percent === undefined ? parseNumber(plain) : percent / 100;
}

/** How to mend text that `parseNumber` refused, as a sentence to append; "" if nothing suggests itself. */
export function numberAdvice(text: string): string {
  const plain = text.trim();
  if (MAYBE_THOUSANDS.test(plain)) return ` Write ${plain.replace(",", "")} or ${plain.replace(",", ".")}.`;
  return /\d[,\s'_]\d/.test(plain) ? " Write it with a decimal point and no other separator." : "";
}

export function parseBoolean(text: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(text.trim())) return true;
  return /^(false|no|off|0)$/i.test(text.trim()) ? false : undefined;
}
