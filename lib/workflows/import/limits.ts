export const importLimits = {
  megabytes: 20,
  /** What a workbook or a ZIP archive may hold once it is unpacked. */
  unpackedMegabytes: 100,
  events: 20_000,
  /** In the texts of all events together. */
  characters: 50_000_000,
  occurrences: 1000,
  columns: 200,
  /** How far series are expanded unless told otherwise. */
  monthsAhead: 18,
  previewEvents: 50,
  previewProblems: 1000,
  undoDays: 30,
};

export const MEGABYTE = 1024 * 1024;

/** What a spreadsheet's column can be read as. */
export const columnRoles = [
  'title',
  'start',
  'startTime',
  'end',
  'endTime',
  'duration',
  'allDay',
  'timeZone',
  'repeat',
  'description',
  'summary',
  'location',
  'address',
  'city',
  'country',
  'url',
  'onlineUrl',
  'topics',
  'capacity',
  'status',
  'private',
  'cancelled',
  'published',
  'draft',
  'id',
] as const;
export type ColumnRole = (typeof columnRoles)[number];

export const latinEncodings = ['windows-1252', 'macintosh', 'windows-1250', 'cp850'] as const;
export const otherEncodings = [
  'windows-1251',
  'koi8-r',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'shift_jis',
  'euc-jp',
  'gb18030',
  'big5',
  'euc-kr',
] as const;

/** For text that is not Unicode, and so does not say what it is. */
export const legacyEncodings = [...latinEncodings, ...otherEncodings] as const;
export type LegacyEncoding = (typeof legacyEncodings)[number];
