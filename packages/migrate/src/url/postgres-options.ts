import type { ConnectionOptions } from 'node:tls';
import { connectTimeoutOf, type Parameters, readParameters } from './parameters.ts';
import { joinUrl, splitUrl, tryDecode, withEncodedPassword } from './parts.ts';
import {
  holdsKey,
  nodeAuthorities,
  readAuthority,
  readBundle,
  readKeyPair,
  readTlsFile,
  systemAuthorities,
} from './tls-files.ts';

export interface PostgresOptions {
  /** Without what the other fields hold, because pg lets a URL override its options. */
  readonly connectionString: string;
  readonly connectionTimeoutMillis: number;
  readonly sslnegotiation: string | undefined;
  /** Absent where nothing asks for TLS or forbids it. */
  readonly ssl: ConnectionOptions | false | undefined;
  /** The server may do without TLS. */
  readonly isTlsOptional: boolean;
  /** Prisma names its schema in the URL. */
  readonly schema: string | undefined;
}

/** Where pg finds one of these in a URL, it encodes the whole of it, and decodes only escapes of two digits. */
const RAW_FOR_PG = / |%(?![\da-f]{2})/gi;

/** What pg's own `ssl` parameter may be, besides a mode. */
const MODES_OF_SSL: Readonly<Record<string, string>> = { 0: 'disable', false: 'disable' };

/** Reads a URL as pg does, and also the ways of Prisma and `psql` to ask for TLS. */
export function postgresOptionsOf(url: string): PostgresOptions {
  const written = splitUrl(url);
  const parameters = readParameters(written.query);
  if (parameters.take('service') && !written.address && !/(^|&)host=/.test(written.query)) {
    throw new Error('the option "service" is not read. Put its host, account and database in the URL.');
  }
  // It is meant for the application's queries. pg would give up on a step that the server then goes on with.
  parameters.take('query_timeout');
  const database = parameters.take('dbname');
  const path = database && written.path.length <= 1 ? `/${encodeURI(database)}` : written.path;
  const sslnegotiation = parameters.take('sslnegotiation');
  const options = {
    connectionTimeoutMillis: connectTimeoutOf(parameters.take('connect_timeout') ?? process.env.PGCONNECT_TIMEOUT),
    schema: parameters.take('schema'),
    sslnegotiation,
    ...tlsOf(parameters, sslnegotiation === 'direct'),
  };
  const parts = { ...written, path, query: parameters.rest() };
  const isRaw = joinUrl(parts).search(RAW_FOR_PG) >= 0;
  const mended = withEncodedPassword(parts, (password) =>
    tryDecode(isRaw ? password.replace(/%(?!\d\d)/g, '%25') : password),
  );
  const connectionString = mended === parts ? joinUrl(parts) : joinUrl(mended).replace(RAW_FOR_PG, encodeURIComponent);
  return { connectionString, ...options };
}

/**
 * pg verifies the server in every mode, where `psql` and Prisma do so in some. Its stricter reading holds unless the
 * URL opts out.
 */
function tlsOf({ take }: Parameters, isDirect: boolean): Pick<PostgresOptions, 'ssl' | 'isTlsOptional'> {
  const [root, certificate, key] = [take('sslrootcert'), take('sslcert'), take('sslkey')];
  const [bundle, passphrase, accept] = [take('sslidentity'), take('sslpassword'), take('sslaccept')];
  const [ssl, followsLibpq] = [take('ssl'), take('uselibpqcompat') === 'true'];
  const { PGSSLMODE = '' } = process.env;
  const mode =
    take('sslmode') ??
    (root || certificate || key ? 'verified' : undefined) ??
    (ssl && (MODES_OF_SSL[ssl] ?? ssl)) ??
    (isDirect ? 'verified' : undefined) ??
    (/^(require|verify-ca|verify-full)$/.test(PGSSLMODE) ? 'verified' : undefined) ??
    (/^(disable|prefer|no-verify)$/.test(PGSSLMODE) ? PGSSLMODE : undefined) ??
    (accept || bundle ? 'prefer' : undefined);
  if (mode === undefined || mode === 'disable') return { ssl: mode && false, isTlsOptional: false };

  // To Prisma, sslcert is the server's authority. To pg and psql, it is the client's certificate, which needs a key.
  const isAuthority = certificate && !key && !root && !holdsKey(readTlsFile('sslcert', certificate));
  const options: ConnectionOptions = {
    ...(root && { ca: root === 'system' ? systemAuthorities() : readAuthority('sslrootcert', root) }),
    ...(isAuthority && { ca: [...nodeAuthorities(), readAuthority('sslcert', certificate)] }),
    ...(bundle ? readBundle(bundle, passphrase) : readKeyPair(['sslcert', 'sslkey'], certificate, key, passphrase)),
  };
  const isOptional = mode === 'prefer' || mode === 'allow';
  // As in psql, the system's authorities vouch for too many servers to leave the name unchecked.
  const isRelaxed = followsLibpq && root !== 'system';
  if (isRelaxed && mode === 'verify-ca' && !root) throw new Error('sslmode=verify-ca needs sslrootcert=FILE.');
  if (mode === 'no-verify' || (accept === 'accept_invalid_certs' && !root && !mode.startsWith('verify-'))) {
    options.rejectUnauthorized = false;
  } else if (isRelaxed && (mode === 'prefer' || (/^(allow|require)$/.test(mode) && !root))) {
    options.rejectUnauthorized = false;
  } else if (isRelaxed && root && (mode === 'require' || mode === 'verify-ca')) {
    options.checkServerIdentity = () => undefined;
  }
  // A URL that names an authority expects a certificate, so an impostor must not get by with having none.
  return {
    ssl: options,
    isTlsOptional: isOptional && !isDirect && (!options.ca || options.rejectUnauthorized === false),
  };
}
