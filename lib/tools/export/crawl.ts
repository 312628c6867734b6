import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { addressOf, fileOf, linkBetween, type Address } from './addresses';
import { continuesAList, download, type Omission } from './download';
import { readOnly } from './read-only';
import { resolvers, type Reference } from './references';

interface Site {
  /** The origin of the local server that renders the pages. */
  server: string;
  /** SITE_URL, with which the pages' absolute links begin. */
  siteUrl: string;
  /** Whether readers of the copy can reach `siteUrl`. */
  isLive: boolean;
}

/** Copies what can be reached from some addresses into a folder, then links the files together. */
export class Crawl {
  readonly saved = new Map<Address, { file: string; mediaType: string }>();
  readonly leftOut: Record<Omission, Set<Address>> = {
    server: new Set(),
    missing: new Set(),
    form: new Set(),
  };
  private readonly queue = new Map<Address, Reference['kind']>();

  constructor(
    private readonly site: Site,
    private readonly folder: string,
  ) {}

  async run(starts: Address[]): Promise<void> {
    for (const address of starts) this.queue.set(address, 'link');
    // The map is the crawl's queue: its iterator also visits entries added during the loop.
    for (const [address, kind] of this.queue) await this.save(address, kind);
    for (const [address, saved] of this.saved) await this.link(address, saved);
  }

  private async save(address: Address, kind: Reference['kind']): Promise<void> {
    const answer = await download(this.site.server, address, kind);
    if (typeof answer === 'string') return void this.leftOut[answer].add(address);

    const { mediaType, body } = answer;
    const content = mediaType === 'text/html' ? this.withoutForms(address, body) : body;
    resolvers[mediaType]?.(content.toString(), (reference) => this.follow(reference, address));

    const file = fileOf(address, mediaType);
    await mkdir(path.dirname(path.join(this.folder, file)), { recursive: true });
    await writeFile(path.join(this.folder, file), content);
    this.saved.set(address, { file, mediaType });
  }

  private withoutForms(address: Address, body: Buffer): string {
    const { isLive, siteUrl } = this.site;
    const { html, actions } = readOnly(body.toString(), isLive ? siteUrl + address : null);
    for (const action of actions) this.leftOut.form.add(action || address);
    return html;
  }

  /** `nofollow` marks the links that never end, such as a calendar's next month. */
  private follow({ url, kind }: Reference, from: Address): string {
    const address = addressOf(url, from, this.site.siteUrl);
    if (address && !this.queue.has(address) && (kind !== 'nofollow' || continuesAList(address)))
      this.queue.set(address, kind);
    return url;
  }

  private async link(from: Address, { file, mediaType }: { file: string; mediaType: string }) {
    const resolveAll = resolvers[mediaType];
    if (!resolveAll) return;
    const { siteUrl, isLive } = this.site;
    const source = await readFile(path.join(this.folder, file), 'utf8');
    const linked = resolveAll(source, ({ url, kind }) => {
      // The sites that show a preview want its whole address.
      if (kind === 'preview' && isLive) return url;
      const address = addressOf(url, from, siteUrl);
      // Such as "subscribe in Google Calendar", which hands another site an address on this one.
      const pointsBack = url.includes(encodeURIComponent(new URL(siteUrl).host));
      if (!address) return pointsBack && !isLive ? null : url;
      const target = this.saved.get(address);
      return target ? linkBetween(file, target.file) + (/#.*/.exec(url)?.[0] ?? '') : null;
    });
    await writeFile(path.join(this.folder, file), linked);
  }
}
