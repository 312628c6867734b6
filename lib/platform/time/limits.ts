const NIGHT_ENDS = '12:00';

/** Whether an end before the start, as in 22:00 to 02:00, means the next morning. */
export const isOvernight = (startTime: string, endTime: string) =>
  endTime !== '' && endTime < startTime && endTime < NIGHT_ENDS;
