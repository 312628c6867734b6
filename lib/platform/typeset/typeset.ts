import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import type { CSSProperties } from 'react';
import { startThread } from '@/lib/platform/config/thread';
import { serialise } from '@/lib/platform/jobs/serialise';
import { fontFilesFor } from './fonts';

/** An element as satori takes it, but as plain data, which can be passed to a thread. */
export interface Box {
  type: 'div' | 'img';
  props: { style: CSSProperties; src?: string; children?: string | Box[] };
}

// satori and its fonts take some 60 MB, which only the end of their thread gives back.
const workerSource = `
  const { default: satori } = load('satori');
  const read = new Map();
  const fontOf = (file) => {
    if (!read.has(file)) read.set(file, require('node:fs').readFileSync(file));
    return { name: require('node:path').basename(file), data: read.get(file), weight: 700 };
  };
  parentPort.on('message', async ({ box, width, height, files }) => {
    let missing = '';
    const loadAdditionalAsset = async (_, text) => ((missing += text), []);
    const svg = await satori(box, { width, height, fonts: files.map(fontOf), loadAdditionalAsset });
    parentPort.postMessage({ svg, missing });
  });
`;

const IDLE_MS = 20_000;
const USES_A_THREAD = 200;

const shared: { worker?: Worker; uses: number; idle?: NodeJS.Timeout } = { uses: 0 };

function endThread() {
  void shared.worker?.terminate();
  Object.assign(shared, { worker: undefined, uses: 0 });
}

function textOf({ props: { children = '' } }: Box): string {
  return typeof children === 'string' ? children : children.map(textOf).join(' ');
}

/** Lays out a picture as SVG, with its text as shapes. `missing` is what no font could draw. */
export function typeset(box: Box, width: number, height: number) {
  return serialise('typeset', async (): Promise<{ svg: string; missing: string }> => {
    clearTimeout(shared.idle);
    if (++shared.uses > USES_A_THREAD) endThread();
    const worker = (shared.worker ??= startThread(workerSource));
    try {
      worker.ref();
      worker.postMessage({ box, width, height, files: fontFilesFor(textOf(box)) });
      return (await once(worker, 'message'))[0];
    } catch (error) {
      endThread();
      throw error;
    } finally {
      worker.unref();
      shared.idle = setTimeout(endThread, IDLE_MS).unref();
    }
  });
}
