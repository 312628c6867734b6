/** What iCalendar has no place for. With these, an exported event is imported unchanged. */
export const ownProperties = {
  timeZone: 'X-TURNOUT-TIME-ZONE',
  summary: 'X-TURNOUT-SUMMARY',
  website: 'X-TURNOUT-WEBSITE',
  /** An event without an end is given a DTEND too. This says that it is only assumed. */
  openEnded: 'X-TURNOUT-OPEN-ENDED',
};
