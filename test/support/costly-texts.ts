const table = `${'a|'.repeat(256)}\n${'-|'.repeat(256)}\n${'a\n'.repeat(256)}\n`;

/** Markdown of under 20,000 characters that an unguarded parser makes megabytes or seconds of. */
export const costlyTexts = {
  'tables with short rows': table.repeat(10),
  'one long address used many times': `[a]: http://a/${'漢'.repeat(9000)}\n\n${'[a]'.repeat(3000)}`,
  'brackets that never close': '!['.repeat(9999),
  'quotes within quotes': `${'>'.repeat(98)}a\n\n`.repeat(190),
};
