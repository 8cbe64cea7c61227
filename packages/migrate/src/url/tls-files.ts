import { X509Certificate } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { createSecureContext, rootCertificates } from 'node:tls';

/** Where Debian, Red Hat, SUSE, and Alpine or macOS keep the certificates that the system trusts. */
const SYSTEM_BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

export interface ClientIdentity {
  cert?: Buffer;
  key?: Buffer;
  pfx?: Buffer;
  passphrase?: string;
}

/** Reads the file that an option names. Prisma's relative paths start at its own folder. */
export function readTlsFile(option: string, path: string): Buffer {
  const inPrisma = join('prisma', path);
  const file = !isAbsolute(path) && !existsSync(path) && existsSync(inPrisma) ? inPrisma : path;
  try {
    return readFileSync(file);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    // What stands in place of a path may be the key itself.
    if (path.includes('-----')) throw new Error(`${option} takes the path of a file, not its text.`);
    throw new Error(
      `${option} names ${resolve(file)}, which ${code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`}.`,
    );
  }
}

/** Also takes DER, as Windows exports it. Node would pass over that in silence, and blame the server's certificate. */
export function readAuthority(option: string, path: string): Buffer {
  const bytes = readTlsFile(option, path);
  try {
    return bytes[0] === 0x30 ? Buffer.from(new X509Certificate(bytes).toString()) : bytes;
  } catch {
    return bytes;
  }
}

/** What Node trusts when it is given no authority. Giving one replaces these, so they have to be listed beside it. */
export function nodeAuthorities(): string[] {
  return [...rootCertificates, ...readFirst([process.env.NODE_EXTRA_CA_CERTS])];
}

/** For `sslrootcert=system`. OpenSSL, and so `psql`, obeys `SSL_CERT_FILE`. */
export function systemAuthorities(): string[] {
  const system = readFirst([process.env.SSL_CERT_FILE, ...SYSTEM_BUNDLES]);
  return system.length > 0 ? [...system, ...readFirst([process.env.NODE_EXTRA_CA_CERTS])] : nodeAuthorities();
}

function readFirst(files: readonly (string | undefined)[]): string[] {
  const file = files.find((each) => each && existsSync(each));
  return file ? [readFileSync(file, 'utf8')] : [];
}

/** Reads a client's certificate and key, which may share a file. `names` are their two options. */
export function readKeyPair(
  names: readonly [certificate: string, key: string],
  certificateFile: string | undefined,
  keyFile: string | undefined,
  passphrase: string | undefined,
): ClientIdentity {
  if (!certificateFile) return {};
  const cert = readTlsFile(names[0], certificateFile);
  const key = keyFile ? readTlsFile(names[1], keyFile) : cert;
  if (!keyFile && !holdsKey(cert)) return {};
  return checked({ cert, key, ...(passphrase && { passphrase }) }, names.join(' and '));
}

export function holdsKey(pem: Buffer): boolean {
  return pem.includes('PRIVATE KEY-----');
}

/** Reads Prisma's `sslidentity`: a certificate and its key in one PKCS #12 file. */
export function readBundle(file: string, passphrase: string | undefined): ClientIdentity {
  return checked({ pfx: readTlsFile('sslidentity', file), ...(passphrase && { passphrase }) }, 'sslidentity');
}

/** The drivers find these faults in the middle of the handshake, in OpenSSL's words, which name no option. */
function checked(identity: ClientIdentity, options: string): ClientIdentity {
  try {
    createSecureContext(identity);
    return identity;
  } catch (cause) {
    const { message, reason = message } = cause as Error & { reason?: string };
    const isLocked = /decrypt|mac verify|password|cancelled/i.test(message) || identity.key?.includes('ENCRYPTED');
    throw new Error(`cannot use ${options}: ${reason}.${isLocked ? ' Is sslpassword given, and right?' : ''}`);
  }
}
