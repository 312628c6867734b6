import { importLimits } from './limits';
import { badFile, overLimit } from './problems';

// Work is counted in steps. A step is about what it takes to test one day against a repeat rule.

/** The most steps that can be saved up, which take most of a second. */
const MAX_SAVED = 20_000_000;
/** About what it takes to read an ordinary entry. */
const EARNED_BY_ENTRY = 30_000;
/** A few thousand descriptions in HTML for each megabyte, up to what the largest file needs. */
const [HTML_STEPS_PER_BYTE, MAX_HTML_STEPS_A_FILE] = [600, 1_500_000_000];

/** What one file may ask for, beyond being read once from end to end. */
export class Budget {
  private saved = MAX_SAVED;
  private characters = 0;
  private htmlSteps: number;

  constructor(fileBytes: number) {
    this.htmlSteps = Math.min(MAX_SAVED + fileBytes * HTML_STEPS_PER_BYTE, MAX_HTML_STEPS_A_FILE);
  }

  /** Little can be saved up, so a run of costly entries is stopped soon, wherever it stands. */
  earn(): void {
    this.saved = Math.min(this.saved + EARNED_BY_ENTRY, MAX_SAVED);
  }

  /** For repeat rules and time zones. */
  readonly spend = (steps: number): void => {
    if ((this.saved -= steps) < 0) throw badFile('import_too_complex');
  };

  /** Text counts each time it is used, since a series or a workbook can use one text many times. */
  countText(length: number): void {
    if ((this.characters += length) > importLimits.characters)
      throw overLimit('import_too_much_text', importLimits.characters);
  }

  /** Running out refuses nothing, because HTML can also be read as plain text. */
  affordsHtml(steps: number): boolean {
    return (this.htmlSteps -= steps) >= 0;
  }
}
