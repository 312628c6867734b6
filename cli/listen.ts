import { once } from 'node:events';
import { createServer, type Server } from 'node:net';
import { settings } from '@/lib/platform/config/settings';
import { SetupError } from '@/lib/platform/config/setup-error';

export async function listen(server: Server): Promise<void> {
  const { host, port } = settings();
  try {
    await once(server.listen({ port, host, backlog: 2048 }), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(
      code === 'EADDRINUSE'
        ? `Port ${port} is already in use; stop what uses it, or set PORT to another.`
        : `Cannot listen on ${host}, port ${port} (${code}); check HOST and PORT.`,
    );
  }
}

/** Fails now, rather than after a minute of building. */
export async function checkPortIsFree(): Promise<void> {
  const probe = createServer((socket) => socket.destroy());
  await listen(probe);
  await once(probe.close(), 'close');
}
