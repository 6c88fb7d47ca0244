import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";

/** Resolves to the port, which matters when 0 asked for any free one. */
export async function listen(server: Server, port: number, host: string): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") throw new Error(`Port ${port} is already in use. Choose another with --port or PORT.`);
    if (code === "EACCES") throw new Error(`Port ${port} needs more privileges. Choose another with --port or PORT.`);
    throw new Error(`Cannot listen on ${host}, port ${port} (${code}). Is --host an address of this machine?`);
  }
  return (server.address() as AddressInfo).port;
}

const GRACE_MS = 2000;

/** Lets answers under way finish, but not for long. */
export async function close(server: Server): Promise<void> {
  const impatience = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), "close");
  clearTimeout(impatience);
}
