import { randomUUID } from 'node:crypto';

export const PASSWORD = 'a long test password';

export const newAddress = () => `${randomUUID()}@example.org`;

export const inDays = (days: number) =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

/** One user of the site over HTTP, with their own cookies. Redirects are not followed. */
export class Client {
  cookies = new Map<string, string>();
  email = newAddress();

  constructor(readonly site: { url: string }) {}

  async request(method: string, path: string, body?, headers = {}) {
    const isJson =
      body !== undefined &&
      typeof body !== 'string' &&
      !(body instanceof URLSearchParams) &&
      !ArrayBuffer.isView(body);
    const response = await fetch(this.site.url + path, {
      method,
      redirect: 'manual',
      body: isJson ? JSON.stringify(body) : body,
      headers: {
        ...(isJson && { 'content-type': 'application/json' }),
        cookie: [...this.cookies].map((pair) => pair.join('=')).join('; '),
        ...headers,
      },
    });
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = cookie.match(/^([^=]+)=([^;]*)/);
      this.cookies.set(name, value);
    }
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    const json =
      text && response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
    return { status: response.status, headers: response.headers, bytes, text, json };
  }

  get = (path: string, headers?) => this.request('GET', path, undefined, headers);
  post = (path: string, body?, headers?) => this.request('POST', path, body, headers);
  patch = (path: string, body?, headers?) => this.request('PATCH', path, body, headers);
  delete = (path: string, body?) => this.request('DELETE', path, body);

  /** As a browser without JavaScript sends a form. */
  postForm = (path: string, fields) =>
    this.post(path, new URLSearchParams(fields), { accept: 'text/html' });

  async signIn(email = this.email, password = PASSWORD) {
    const { csrfToken } = (await this.get('/api/auth/csrf')).json;
    return this.post(
      '/api/auth/callback/credentials',
      new URLSearchParams({ csrfToken, email, password, json: 'true' }),
    );
  }

  async signUp(name = 'Test Organiser') {
    const { status, text } = await this.post('/api/accounts', {
      name,
      email: this.email,
      password: PASSWORD,
    });
    if (status !== 201) throw new Error(`Could not sign up: ${text}`);
    await this.signIn();
    return this;
  }

  async createEvent(fields = {}) {
    const event = {
      title: 'Test event',
      start: `${inDays(30)}T18:30`,
      timeZone: 'Europe/Berlin',
      ...fields,
    };
    const { status, json, text } = await this.post('/api/events', event);
    if (status !== 201) throw new Error(`Could not create the event: ${text}`);
    return json.event;
  }

  register(slug: string, fields = {}) {
    return this.post(`/api/events/${slug}/registrations`, {
      name: 'Test Visitor',
      email: newAddress(),
      ...fields,
    });
  }

  async seats(slug: string) {
    return (await this.get(`/api/events/${slug}/seats`)).json;
  }

  /** Every item of a paginated list. */
  async all(path: string, key: string) {
    const items = [];
    for (let cursor = ''; cursor !== null;) {
      const { json } = await this.get(`${path}${path.includes('?') ? '&' : '?'}cursor=${cursor}`);
      items.push(...json[key]);
      cursor = json.nextCursor;
    }
    return items;
  }
}
