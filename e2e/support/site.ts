import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { Client } from '@/test/support/client';
import { freshEnvironment } from '@/test/support/environment';
import { freePort } from '@/test/support/free-port';

const turnout = path.join(__dirname, '..', '..', 'cli', 'turnout.js');

/** A production server on a database of its own, started the way `npm start` starts it. */
export class Site {
  url = '';
  /** What starts it, and in which folder. */
  command = [process.execPath, turnout, 'start'];
  cwd = process.cwd();
  /** What that command prints once the site answers. */
  readyText = 'Turnout is running';
  output = '';
  env;
  process;

  constructor(mongodb = '', settings = {}) {
    this.env = { ...process.env, ...freshEnvironment(mongodb), TURNOUT_DEMO: 'off', ...settings };
  }

  async start() {
    this.env.PORT ||= String(await freePort());
    this.url = `http://localhost:${this.env.PORT}`;
    this.output = '';
    this.process = spawn(this.command[0], this.command.slice(1), {
      env: this.env,
      cwd: this.cwd,
    });
    await new Promise((resolve, reject) => {
      const read = (chunk) => (this.output += chunk).includes(this.readyText) && resolve(null);
      this.process.stdout.on('data', read);
      this.process.stderr.on('data', read);
      this.process.on('close', () => reject(new Error(this.output)));
    });
    return this;
  }

  /** Resolves to the exit status. */
  async stop(signal = 'SIGTERM') {
    if (this.process?.kill(signal)) await once(this.process, 'exit');
    return this.process?.exitCode;
  }

  async restart(signal = 'SIGTERM') {
    await this.stop(signal);
    return this.start();
  }

  async remove() {
    await this.stop('SIGKILL');
    rmSync(this.env.TURNOUT_DATA_DIR, { recursive: true, force: true });
  }

  /** Runs another `turnout` command on the same database. */
  run(...command: string[]) {
    return spawnSync(process.execPath, [turnout, ...command], { env: this.env, encoding: 'utf8' });
  }

  /** Like `run`, but lets the test go on meanwhile. */
  async runBeside(...command: string[]) {
    const [status] = await once(
      spawn(process.execPath, [turnout, ...command], { env: this.env, stdio: 'ignore' }),
      'exit',
    );
    return status;
  }

  visitor() {
    return new Client(this);
  }

  organiser(name?: string) {
    return new Client(this).signUp(name);
  }

  /** A new account that has accepted the invitation which a site without administrators prints. */
  async administrator(name?: string) {
    const client = await this.organiser(name);
    await client.post(`/api${this.output.match(/\/invitations\/\S+/)[0]}`, {});
    return client;
  }
}
