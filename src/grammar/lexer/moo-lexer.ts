// The moo lexer: it cuts text into digits, letters and marks, and knows no words.
import moo from 'moo';

/** Scripts that put no space between words. Each character is a piece; the lexicon joins them. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar', 'Tibetan', 'Yi']
  .map((script) => `\\p{sc=${script}}`)
  .join('');

const ISO_DURATION =
  '[Pp](?:\\d{4}-?\\d\\d-?\\d\\d(?:[Tt][\\d:]{6,8}(?:[.,]\\d+)?)?(?![\\d.,A-Za-z])|(?:[Tt]?-?\\d{1,40}(?:[.,]\\d{1,40})?[YMWDHSymwdhs]){1,12})';

function compile(flags: string, digits: string, letters: string): moo.Lexer {
  const pattern = (source: string) => new RegExp(source, flags);
  return moo.compile({
    // moo matches leading single characters by table, without its regular expression.
    space: ' ',
    mark: [...'-:/.,+'],
    digits: pattern(digits),
    isoDuration: pattern(ISO_DURATION),
    letters: pattern(letters),
    otherSpace: {
      match: pattern('[\\t-\\r\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000]'),
      lineBreaks: true,
    },
    invisible: pattern('[\\xad\\u061c\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u2069\\ufeff]'),
    other: pattern('.'),
  });
}

let ascii: moo.Lexer | undefined;
let unicode: moo.Lexer | undefined;

export const hasWideCharacters = (text: string): boolean => /[\x80-\uffff]/.test(text);

/** A lexer set to the start of `text`. Unicode's classes are slow to compile, so ASCII text does without. */
export function piecesOf(text: string, isWide = hasWideCharacters(text)): moo.Lexer {
  const lexer = isWide
    ? (unicode ??= compile('u', '\\p{Nd}+', `(?:(?![${UNSPACED}ʼ])[\\p{L}\\p{M}])+`))
    : (ascii ??= compile('', '[0-9]+', '[A-Za-z]+'));
  return lexer.reset(text);
}

/** Unicode keeps each script's digits in order, in a run of ten. */
export function asciiDigits(digits: string): string {
  return digits.replace(/[^0-9]/gu, (digit) => {
    let below = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - below - 1))) below++;
    return String(below % 10);
  });
}
