/** When a holiday falls. */
export type HolidayRule =
  | { readonly month: number; readonly day: number }
  /** The nth weekday (1 is Monday) of the month, -1 being the last, and then `daysAfter` more days. */
  | { readonly month: number; readonly weekday: number; readonly nth: number; readonly daysAfter?: number }
  /** Days from Western Easter Sunday. */
  | { readonly easter: number };

/** Rules by name. A key may give several names, separated by "|"; the first is the one printed. */
export type Holidays = Readonly<Record<string, HolidayRule>>;

/** The common holidays of the US and the UK, on the day itself rather than the day observed. */
export const HOLIDAYS: Holidays = {
  "New Year's Day|New Year's|New Year|New Year Day": { month: 1, day: 1 },
  'Martin Luther King Day|Martin Luther King Jr Day|MLK Day': { month: 1, weekday: 1, nth: 3 },
  'Groundhog Day': { month: 2, day: 2 },
  "Valentine's Day|St Valentine's Day": { month: 2, day: 14 },
  "Presidents' Day|President's Day|Washington's Birthday": { month: 2, weekday: 1, nth: 3 },
  'Shrove Tuesday|Mardi Gras|Pancake Day': { easter: -47 },
  'Ash Wednesday': { easter: -46 },
  'Mothering Sunday': { easter: -21 },
  "St Patrick's Day|Saint Patrick's Day": { month: 3, day: 17 },
  "April Fools' Day|April Fool's Day|April Fools": { month: 4, day: 1 },
  'Palm Sunday': { easter: -7 },
  'Maundy Thursday': { easter: -3 },
  'Good Friday': { easter: -2 },
  'Easter|Easter Sunday|Easter Day': { easter: 0 },
  'Easter Monday': { easter: 1 },
  'Earth Day': { month: 4, day: 22 },
  "May Day|International Workers' Day": { month: 5, day: 1 },
  'Early May Bank Holiday': { month: 5, weekday: 1, nth: 1 },
  'Cinco de Mayo': { month: 5, day: 5 },
  "Mother's Day": { month: 5, weekday: 7, nth: 2 },
  'Ascension Day': { easter: 39 },
  'Pentecost|Whit Sunday': { easter: 49 },
  'Memorial Day': { month: 5, weekday: 1, nth: -1 },
  'Spring Bank Holiday': { month: 5, weekday: 1, nth: -1 },
  "Father's Day": { month: 6, weekday: 7, nth: 3 },
  Juneteenth: { month: 6, day: 19 },
  'Independence Day': { month: 7, day: 4 },
  'Summer Bank Holiday': { month: 8, weekday: 1, nth: -1 },
  'Labor Day': { month: 9, weekday: 1, nth: 1 },
  "Columbus Day|Indigenous Peoples' Day": { month: 10, weekday: 1, nth: 2 },
  Halloween: { month: 10, day: 31 },
  "All Saints' Day": { month: 11, day: 1 },
  'Bonfire Night|Guy Fawkes Night|Guy Fawkes Day': { month: 11, day: 5 },
  'Veterans Day|Remembrance Day': { month: 11, day: 11 },
  'Thanksgiving|Thanksgiving Day': { month: 11, weekday: 4, nth: 4 },
  'Black Friday': { month: 11, weekday: 4, nth: 4, daysAfter: 1 },
  'Cyber Monday': { month: 11, weekday: 4, nth: 4, daysAfter: 4 },
  'Christmas Eve|Xmas Eve': { month: 12, day: 24 },
  'Christmas|Christmas Day|Xmas': { month: 12, day: 25 },
  'Boxing Day': { month: 12, day: 26 },
  "New Year's Eve|New Year Eve|NYE": { month: 12, day: 31 },
};
