import type { ConnectionOptions, SslOptions } from 'mysql2/promise';
import { connectTimeoutOf, type Parameters, readParameters } from './parameters.ts';
import { joinUrl, splitUrl, withEncodedPassword } from './parts.ts';
import { readAuthority, readBundle, readKeyPair, systemAuthorities } from './tls-files.ts';

export interface MysqlOptions {
  readonly driver: ConnectionOptions;
  /** `unstated` where the URL neither asks for TLS nor forbids it. */
  readonly tls: 'unstated' | 'optional' | 'stated';
}

/** For an application's pool or the shape of its results. The driver would warn of some, and obey the others. */
const NOT_FOR_MIGRATIONS = [
  ...['connection_limit', 'pool_timeout', 'socket_timeout', 'schema', 'statement_cache_size'],
  ...['max_connection_lifetime', 'max_idle_connection_lifetime', 'prefer_socket'],
  ...['charset', 'charsetNumber', 'nestTables', 'namedPlaceholders', 'multipleStatements'],
];

const VERIFIED: SslOptions = { rejectUnauthorized: true, verifyIdentity: true };

/** Reads a URL as mysql2 does, and also Prisma's and the `mysql` client's ways to ask for a socket or for TLS. */
export function mysqlOptionsOf(url: string): MysqlOptions {
  const parts = withEncodedPassword(splitUrl(url));
  if (parts.address.startsWith('(')) throw new Error('name a Unix socket by the option socket=/path.');
  const parameters = readParameters(parts.query);
  const { take } = parameters;
  take(...NOT_FOR_MIGRATIONS);
  // MySQL Shell puts a path in parentheses, so that its slashes need no encoding.
  const socketPath = take('socket')?.replace(/^\((.*)\)$/s, '$1');
  const seconds = take('connect_timeout');
  const { ssl, tls } = tlsOf(parameters);
  const query = parameters.rest();
  const driver: ConnectionOptions = {
    uri: joinUrl({ ...parts, address: parts.address.replace(/^(?=:|$)/, 'localhost'), query }),
    charset: 'utf8mb4',
    ...(socketPath && { socketPath }),
    ...(seconds && !/(^|&)connectTimeout=/.test(query) && { connectTimeout: connectTimeoutOf(seconds) }),
    ...(ssl && { ssl }),
  };
  return { driver, tls };
}

function tlsOf({ take }: Parameters): { ssl?: SslOptions | string | undefined; tls: MysqlOptions['tls'] } {
  const own = readOwnOption(take('ssl'));
  const [key, bundle, passphrase] = [take('ssl-key', 'ssl_key', 'sslkey'), take('sslidentity'), take('sslpassword')];
  // To Prisma, sslcert is the server's authority. Beside a key, it can only be the client's certificate.
  const ambiguous = take('sslcert');
  const certificate = take('ssl-cert', 'ssl_cert') ?? (key && ambiguous);
  const named = take('ssl-ca', 'ssl_ca', 'sslca', 'sslrootcert');
  const [option, authority] = ambiguous && ambiguous !== certificate ? ['sslcert', ambiguous] : ['ssl-ca', named];

  // The option of MariaDB's client.
  const verifiesServer = /^(true|1|on)$/i.test(take('ssl-verify-server-cert') ?? '');
  const modes = [take('sslaccept'), take('ssl-mode'), take('sslmode'), verifiesServer ? 'VERIFY_IDENTITY' : undefined];
  // Other languages' spellings mean nothing to the application's driver, so they relax no option that does.
  const foreignMode = take('sslMode', 'ssl_mode');
  const mode = modes.find(Boolean) ?? (own || authority ? undefined : foreignMode);
  if (/^disabled?$/i.test(mode ?? '')) return { ssl: own || undefined, tls: 'stated' };
  const isPreferred = /^prefer(red)?$/i.test(mode ?? '');

  const identity = bundle
    ? readBundle(bundle, passphrase)
    : readKeyPair(['ssl-cert', 'ssl-key'], certificate, key, passphrase);
  // The driver's own option may verify the server, so only a mode that demands TLS, or an authority, overrides it.
  if (own && (isPreferred || (!mode && !authority))) {
    return { ssl: typeof own === 'string' ? own : { ...own, ...identity }, tls: 'stated' };
  }
  if (!mode && !authority && !certificate && !bundle) return { tls: own === false ? 'stated' : 'unstated' };

  const verifies = mode ? !isPreferred && !/^(accept_invalid_certs|required?)$/i.test(mode) : authority !== undefined;
  const ssl = {
    rejectUnauthorized: verifies,
    verifyIdentity: verifies && (authority === 'system' || !/^verify[-_]ca$/i.test(mode ?? '')),
    ...(verifies &&
      authority && { ca: authority === 'system' ? systemAuthorities() : readAuthority(option, authority) }),
    ...identity,
  };
  return { ssl, tls: isPreferred || (!mode && !authority) ? 'optional' : 'stated' };
}

/** mysql2 takes JSON or the name of a profile. MariaDB's driver, which Prisma uses, also takes `true`. */
function readOwnOption(text: string | undefined): SslOptions | string | false | undefined {
  if (text === 'true' || text === '1') return { ...VERIFIED };
  if (text === 'false' || text === '0' || text === 'null') return false;
  if (text === undefined || !/^\s*[{"]/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    // Not echoed, as it may hold a key or its passphrase.
    throw new Error('the option "ssl" is not valid JSON. Write it as ssl={"rejectUnauthorized":true}.');
  }
}

export function withVerifiedTls(options: ConnectionOptions): ConnectionOptions {
  return { ...options, ssl: { ...VERIFIED } };
}
