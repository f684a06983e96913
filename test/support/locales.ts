const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const twoLetters = letters.flatMap((first) => letters.map((second) => first + second));

/** Every language with a two-letter code that this runtime has dates for. */
export const LANGUAGES = [...new Set(Intl.DateTimeFormat.supportedLocalesOf(twoLetters))];

/** Three-letter languages, and variants whose script, digits or layouts differ from their language's. */
export const MORE_LOCALES = Intl.DateTimeFormat.supportedLocalesOf(
  'fil yue ceb kok en-GB en-CA en-AU en-IN fr-CA es-MX pt-PT de-CH de-AT zh-TW zh-HK sr-Latn ar-EG ar-MA'.split(
    ' ',
  ),
);
