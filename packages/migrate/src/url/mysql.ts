import { connect, isIP } from 'node:net';
import type { Connection, ConnectionOptions } from 'mysql2/promise';
import { loadDriver } from '../driver.ts';
import { type Advice, messageOf, ON_TIMEOUT, OTHER_HOST, UNTRUSTED, withAdvice } from './advice.ts';
import { type MysqlOptions, mysqlOptionsOf, withVerifiedTls } from './mysql-options.ts';

const HAS_NO_TLS = /does not support secure conn/;
const DEMANDS_TLS = /insecure transport|allowPublicKeyRetrieval/;
const ACCESS_DENIED = /^Access denied for user (?!.* to database )/;

const ADVICE: readonly Advice[] = [
  [
    UNTRUSTED,
    "Add ssl-ca=FILE to the URL, with the certificate of the server's authority. " +
      'If it names a file already, that file is empty, damaged or of another authority. ' +
      'To encrypt without verifying the server, use ssl-mode=REQUIRED.',
  ],
  [OTHER_HOST, 'Use the host name that the certificate has. To verify only its authority, use ssl-mode=VERIFY_CA.'],
  [HAS_NO_TLS, 'To connect without TLS, use ssl-mode=DISABLED, and no other option for TLS.'],
  [DEMANDS_TLS, 'For TLS, use ssl-mode=VERIFY_IDENTITY with ssl-ca=FILE, or ssl-mode=REQUIRED.'],
  [
    /alert (unknown ca|certificate|bad cert)/i,
    'Give a certificate that the server accepts: ssl-cert=FILE&ssl-key=FILE.',
  ],
  // The server does not tell a wrong password from a missing certificate.
  [ACCESS_DENIED, 'If the account requires TLS or a certificate, add ssl-mode, or ssl-cert and ssl-key.'],
  [/Unknown SSL profile/, 'The option "ssl" takes true, JSON, or the name of a profile of mysql2. See also ssl-mode.'],
  ON_TIMEOUT,
];

const ON_BUNDLE: Advice = [
  ACCESS_DENIED,
  'An older mysql2 does not send sslidentity. Update it, or convert the file with "openssl pkcs12 -in FILE -nodes -out client.pem", ' +
    'and use ssl-cert=client.pem.',
];

type Open = (options: ConnectionOptions) => Promise<Connection>;

/** Connects as the URL asks. A failure names the option that would help. */
export async function connectToMysql(url: string): Promise<Connection> {
  const { default: mysql } = await loadDriver('mysql2', () => import('mysql2/promise'));
  const options = mysqlOptionsOf(url);
  const open: Open = async (driver) => {
    // mysql2 writes the URL's parts into the object that it is given.
    const connection = await mysql.createConnection({ ...driver });
    // A connection that the server ends fails its next query; unheard, the event would end the process.
    connection.on('error', () => {});
    return connection;
  };
  try {
    return await negotiate(checkingAddresses(open), options);
  } catch (error) {
    const { ssl } = options.driver;
    throw withAdvice(error, typeof ssl === 'object' && 'pfx' in ssl ? [ON_BUNDLE, ...ADVICE] : ADVICE);
  }
}

async function negotiate(open: Open, { driver, tls }: MysqlOptions): Promise<Connection> {
  try {
    return await open(driver);
  } catch (error) {
    const message = messageOf(error);
    const { ssl: _, ...plain } = driver;
    const { code } = error as NodeJS.ErrnoException;
    if (tls === 'optional' && (HAS_NO_TLS.test(message) || code === 'HANDSHAKE_SSL_ERROR')) return open(plain);
    if (tls !== 'unstated' || !DEMANDS_TLS.test(message)) throw error;
    // Where that fails too, the first error lists every way out.
    return open(withVerifiedTls(driver)).catch((second: unknown) => {
      throw ACCESS_DENIED.test(messageOf(second)) ? second : error;
    });
  }
}

/**
 * For an IP address, mysql2 gives Node no host, so Node compares the certificate with "localhost". Its other source is
 * the socket's private `_host`. If that goes, the second attempt fails as the first did.
 */
function checkingAddresses(open: Open): Open {
  return (driver) =>
    open(driver).catch((error: unknown) => {
      const { hostname, port } = new URL(driver.uri ?? '');
      const host = hostname.replace(/^\[(.*)\]$/, '$1');
      if (!isIP(host) || driver.socketPath || !OTHER_HOST.test(messageOf(error))) throw error;
      const stream = (): unknown =>
        Object.assign(connect({ host, port: Number(port || 3306), noDelay: true }), { _host: host });
      return open({ ...driver, stream });
    });
}
