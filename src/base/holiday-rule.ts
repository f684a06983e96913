/** When a holiday falls. */
export type HolidayRule =
  | { readonly month: number; readonly day: number }
  /** The nth weekday (1 is Monday) of the month, -1 being the last, and then `daysAfter` more days. */
  | { readonly month: number; readonly weekday: number; readonly nth: number; readonly daysAfter?: number }
  /** Days from Western Easter Sunday. */
  | { readonly easter: number }
  /** Any other rule: its day in a year, counted from 1970-01-01. */
  | { readonly dayIn: (year: number) => number | undefined };

/** Rules by name. A key may give several names, separated by "|"; the first is the one printed. */
export type Holidays = Readonly<Record<string, HolidayRule>>;
