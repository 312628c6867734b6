import type { Env, MarkdownIt } from 'markdown-it';

// Markdown can ask for far more than its own length. A table fills every short row up to its header,
// each use of a reference repeats its address, and each open bracket starts a search for its end.

/** What a token costs, in the unit of all costs here: one character of HTML, or one parser step. */
const TOKEN = 10;

export class TooComplex extends Error {}

/** Pass it in the `env` of a metered parser, which throws `TooComplex` once it has run out. */
export class Meter {
  constructor(private left: number) {}

  spend(cost: number): void {
    if ((this.left -= cost) < 0) throw new TooComplex();
  }
}

const spend = ({ meter }: Env, cost: number) => meter instanceof Meter && meter.spend(cost);

/** A markdown-it plugin. */
export function metered({ block, inline, core }: MarkdownIt): void {
  block.State = class extends block.State {
    override push(...token: Parameters<InstanceType<typeof block.State>['push']>) {
      spend(this.env, TOKEN);
      return super.push(...token);
    }

    // Every rule that looks ahead asks this of each line.
    override isEmpty(line: number) {
      spend(this.env, 1);
      return super.isEmpty(line);
    }
  };

  const skipToken = inline.skipToken.bind(inline);
  inline.skipToken = (state) => {
    spend(state.env, 2);
    skipToken(state);
  };

  core.ruler.push('meter_attributes', ({ tokens, env }) => {
    for (const { attrs } of tokens.flatMap(({ children }) => children ?? [])) {
      for (const [, value] of attrs ?? []) spend(env, String(value).length);
    }
  });
}
