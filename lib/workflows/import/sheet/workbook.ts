import type { Archive } from '@/lib/workflows/import/archive';
import type { Budget } from '@/lib/workflows/import/budget';
import { badFile } from '@/lib/workflows/import/problems';
import { kindOfFormat, type NumberKind } from './excel-numbers';
import { checkRowCount, type Sheet } from './sheet';
import { readRows, textCollector } from './worksheet';
import { MAX_ITEMS, relationId, relationsOf, visitPart } from './xml-parts';

// The workbook libraries unpack and parse a whole file at once, without a cap on its size.

async function sharedStrings(archive: Archive): Promise<string[]> {
  const strings: string[] = [];
  const collector = textCollector();
  await visitPart(archive, 'xl/sharedStrings.xml', {
    open: collector.open,
    close(name, text) {
      collector.close(name, text);
      if (name === 'si' && strings.push(collector.take()) > MAX_ITEMS)
        throw badFile('import_too_complex');
    },
  });
  return strings;
}

/** By the number of the cell style. */
async function numberKinds(archive: Archive): Promise<NumberKind[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const kinds: NumberKind[] = [];
  let isCellStyle = false;
  await visitPart(archive, 'xl/styles.xml', {
    open(name, { numFmtId, formatCode }) {
      if (codes.size + kinds.length > MAX_ITEMS) throw badFile('import_too_complex');
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') isCellStyle = true;
      if (name === 'xf' && isCellStyle)
        kinds.push(kindOfFormat(Number(numFmtId), codes.get(numFmtId)));
    },
    close: (name) => (isCellStyle &&= name !== 'cellXfs'),
  });
  return kinds;
}

/** The visible sheets of an XLSX file. */
export async function readWorkbook(archive: Archive, budget: Budget): Promise<Sheet[]> {
  const relations = await relationsOf(archive, 'xl/workbook.xml');
  const parts = new Map<string, string>();
  let from1904 = false;
  await visitPart(archive, 'xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      const part = name === 'sheet' && relations.get(relationId(attributes));
      if (part && !/hidden/i.test(attributes.state ?? '')) parts.set(part, attributes.name ?? '');
    },
  });

  const book = {
    from1904,
    budget,
    strings: await sharedStrings(archive),
    kinds: await numberKinds(archive),
  };
  const sheets: Sheet[] = [];
  let count = 0;
  for (const [part, name] of parts) {
    const rows = await readRows(archive, part, book);
    checkRowCount((count += rows.length));
    sheets.push({ name, rows });
  }
  return sheets;
}
