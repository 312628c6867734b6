export const eventLimits = {
  title: 200,
  summary: 300,
  description: 20_000,
  location: 300,
  topics: 10,
  topic: 40,
  capacity: 1_000_000,
  days: 366,
  guests: 20,
  questions: 20,
  choices: 30,
  ticketTypes: 10,
};
