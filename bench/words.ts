// What the generated events are made of.

export const subjects =
  'Jazz Python Pottery Running Chess Poetry Robotics Gardening Cinema Baking Climbing Design History Astronomy Yoga Startup Photography Theatre Cycling Security'.split(
    ' ',
  );
export const kinds = 'night workshop meetup conference walk class festival talk'.split(' ');
export const places = [
  ['Berlin', 'Europe/Berlin'],
  ['Zürich', 'Europe/Zurich'],
  ['Lisbon', 'Europe/Lisbon'],
  ['Leeds', 'Europe/London'],
  ['Toronto', 'America/Toronto'],
  ['Osaka', 'Asia/Tokyo'],
  ['Perth', 'Australia/Perth'],
];
