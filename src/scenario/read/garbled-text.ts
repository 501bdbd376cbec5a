// Signs that a file was decoded in the wrong encoding. A name is too short to tell which is the right one.

const BEYOND_ASCII = /[^\0-\x7f]+/g;
const ASCII_LETTER = /[a-z]/i;
/** Accented letters with the punctuation that may touch them, as in `«é`, `ção` and `é…”`. */
const WESTERN_LETTERS = /^([‘’“„‚«»¿¡–—…\xa0]{0,3})([À-ÖØ-öø-ÿŒœŠšŽž]{1,3})([’‘”“»«–—…®™\xa0]{0,3})$/;
const ONE_LETTER_WORD = /^[àáåèéíóôöø]$/i;
const WESTERN_PUNCTUATION =
  /^(?:\xa0*[‘’“”„‚«»‹›¿¡–—…•·´°×µ€\xad]?\xa0*|[‘“„«¿¡…’°€]{1,2}[’”“»«¿¡…]?|\xa0[»”]|…\xa0»|([–—•·])\1+)$/;
const WESTERN_SYMBOL = /^\xa0?[£¥¢©®™§±÷¼½¾²³ºª†‰][\xa0’”»]?$/;

/**
 * Where text that was not sound UTF-8 first looks like nothing that a Western European would write, or -1.
 * Other code pages, read as Windows-1252, give runs of accented letters and symbols that belong to no word.
 */
export function findGarbled(text: string): number {
  // A file that is UTF-8 but for a few bytes has only those wrong.
  if (text.includes("\uFFFD")) return text.indexOf("\uFFFD");
  for (const { 0: run, index } of text.matchAll(BEYOND_ASCII)) {
    if (!isWestern(run, text.charAt(index - 1), text.charAt(index + run.length))) return index;
  }
  return -1;
}

function isWestern(run: string, before: string, after: string): boolean {
  if (run.length > 20) return /^(.)\1*$/.test(run) && WESTERN_PUNCTUATION.test(run.charAt(0));
  const [, opening, letters, closing] = WESTERN_LETTERS.exec(run) ?? [];
  if (!letters) return WESTERN_PUNCTUATION.test(run) || (WESTERN_SYMBOL.test(run) && !ASCII_LETTER.test(after));
  const word = (opening ? "" : before) + letters + (closing ? "" : after);
  if (!ASCII_LETTER.test(word))
    return ONE_LETTER_WORD.test(letters) && (closing === "" || opening !== "" || /^[’\xa0]/.test(closing ?? ""));
  return !/[a-zà-ÿ][À-Þ]/.test(word);
}

/** Two bytes of UTF-8 that are also a common Chinese or Korean character in its own code page. */
const isAlsoEastAsian = (code: number) => code < 0x600 && code % 64 > 32;
const EVERYDAY =
  /[a-z][\u0100-\u024f]+|[\u0100-\u024f]+[a-z]|[\xa0-\xff\u0386-\u03ce\u0400-\u045f\u0531-\u0587\u05d0-\u05ea]/gi;

/** A word or two in GBK or EUC-KR can be sound UTF-8 by chance: 木头 is `ľͷ`. Where such text starts, or -1. */
export function findSoundByChance(text: string): number {
  let letters = 0;
  for (const { 0: letter } of text.matchAll(/[^\0-\x7f]/g)) {
    if (++letters > 20 || !isAlsoEastAsian(letter.charCodeAt(0))) return -1;
  }
  if (letters === 0) return -1;
  return text.replace(EVERYDAY, (everyday) => " ".repeat(everyday.length)).search(BEYOND_ASCII);
}
