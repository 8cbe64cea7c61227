import type { RunningServer, ServerSpec } from './catalogue.ts';

const PASSWORD = 'enumkit';

/** Starts the server through Testcontainers, or gives `undefined` where no Docker engine answers. */
export async function startContainer(spec: ServerSpec): Promise<RunningServer | undefined> {
  const { GenericContainer, getContainerRuntimeClient, Wait } = await import('testcontainers');
  if (!(await getContainerRuntimeClient().catch(() => undefined))) return undefined;

  const image = process.env[spec.imageVariable] || spec.image;
  const isPostgres = spec.dialect === 'postgres';
  const container = await new GenericContainer(image)
    .withEnvironment(isPostgres ? { POSTGRES_PASSWORD: PASSWORD } : { MYSQL_ROOT_PASSWORD: PASSWORD })
    // MySQL may look up each client's name, which stalls every connection on a machine that is offline.
    .withExtraHosts([{ host: 'host.docker.internal', ipAddress: 'host-gateway' }])
    .withExposedPorts(isPostgres ? 5432 : 3306)
    .withWaitStrategy(Wait.forListeningPorts())
    .withStartupTimeout(180_000)
    .start();
  const address = `${container.getHost()}:${container.getFirstMappedPort()}`;
  return {
    url: isPostgres ? `postgres://postgres:${PASSWORD}@${address}/postgres` : `mysql://root:${PASSWORD}@${address}`,
    source: `Testcontainers, image ${image}`,
    stop: async () => void (await container.stop()),
  };
}
