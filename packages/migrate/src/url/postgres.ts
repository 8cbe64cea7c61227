import { checkServerIdentity } from 'node:tls';
import type { Client, ClientConfig } from 'pg';
import { loadDriver } from '../driver.ts';
import { type Advice, messageOf, ON_TIMEOUT, OTHER_HOST, UNTRUSTED, withAdvice } from './advice.ts';
import { postgresOptionsOf } from './postgres-options.ts';

const HAS_NO_TLS = /does not support SSL/;
const REFUSES_TLS = /pg_hba\.conf.*SSL (encryption|on)/;
const DEMANDS_TLS = /pg_hba\.conf.*(no encryption|SSL off)|SSL (connection is )?required|connection is insecure/i;

const ADVICE: readonly Advice[] = [
  [
    UNTRUSTED,
    "Add sslrootcert=FILE to the URL, with the certificate of the server's authority. " +
      'If it names a file already, that file is empty, damaged or of another authority. ' +
      'To encrypt without verifying the server, use sslmode=no-verify.',
  ],
  [
    OTHER_HOST,
    'Use the host name that the certificate has. ' +
      'To verify only its authority, use uselibpqcompat=true&sslmode=verify-ca with sslrootcert=FILE.',
  ],
  [HAS_NO_TLS, 'To connect without TLS, use sslmode=disable.'],
  [
    /client certificate|certificate authentication|alert (unknown ca|certificate|bad cert)/i,
    'Give a certificate that the server accepts: sslcert=FILE&sslkey=FILE, or sslidentity=FILE.',
  ],
  [DEMANDS_TLS, 'If the server takes only TLS, use sslmode=verify-full.'],
  ON_TIMEOUT,
];

/** Connects as the URL asks. A failure names the option that would help, and leaves nothing open. */
export async function connectToPostgres(url: string): Promise<{ client: Client; schema: string | undefined }> {
  const { default: pg } = await loadDriver('pg', () => import('pg'));
  const { ssl, isTlsOptional, schema, ...options } = postgresOptionsOf(url);
  const create = (tls: typeof ssl): Client => {
    // For an IP address, an older pg gives Node no host, so Node asks about "localhost".
    const checkHost: typeof checkServerIdentity = (name, certificate) =>
      checkServerIdentity(name, certificate) && checkServerIdentity(client.host, certificate);
    const client: Client = new pg.Client({
      ...options,
      ssl: tls && { checkServerIdentity: checkHost, ...tls },
      fallback_application_name: 'enumkit',
    } as ClientConfig);
    return client;
  };

  const first = create(ssl);
  const tryOtherWay = (error: unknown): Promise<Client> => {
    const message = messageOf(error);
    // Postgres has no TLS on a Unix socket, and psql ignores sslmode there.
    const mayBePlain = isTlsOptional || first.host.startsWith('/');
    if (mayBePlain && (HAS_NO_TLS.test(message) || REFUSES_TLS.test(message))) return open(create(false));
    if (ssl !== undefined || !DEMANDS_TLS.test(message)) throw error;
    return open(create({})).catch((second: unknown) => {
      throw HAS_NO_TLS.test(messageOf(second)) ? error : second;
    });
  };
  try {
    return { client: await open(first).catch(tryOtherWay), schema };
  } catch (error) {
    throw withAdvice(error, ADVICE);
  }
}

async function open(client: Client): Promise<Client> {
  // A lost connection fails the next statement; unheard, the event would end the process.
  client.on('error', () => {});
  try {
    await client.connect();
    return client;
  } catch (error) {
    await client.end().catch(() => {});
    throw error;
  }
}
