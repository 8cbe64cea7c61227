/** A server's URL, cut into pieces that are still percent-encoded. */
export interface UrlParts {
  readonly scheme: string;
  readonly user: string | undefined;
  readonly password: string | undefined;
  /** The host and the port. It may be empty. */
  readonly address: string;
  readonly path: string;
  readonly query: string;
}

const ADDRESS = /^(\[[^\]]*\]|[^:/?#@,\s]*)(:\d*)?$/;
const AT_BEFORE_ADDRESS = /@(?=(?:\[[^\]]*\]|[^:/?#@\s]*)(?::\d*)?(?:[/?]|$))/g;
const FIRST_PARAMETER = /\?[\w-]+=/;

/** Reads a URL as the drivers do, and also one whose password has a raw `#`, `?` or `/`, which they misread. */
export function splitUrl(url: string): UrlParts {
  const [, scheme = '', rest = ''] = /^(\w+):\/\/(.*)$/s.exec(url) ?? [];
  if (!scheme)
    throw new Error('the URL needs "//" after its scheme, as in postgres://user:password@host:5432/database.');
  const at = findEndOfAccount(rest);
  const [, user, password] = (at >= 0 && /^([^:]*)(?::(.*))?$/s.exec(rest.slice(0, at))) || [];
  const [, address = '', path = '', query = ''] = /^([^/?#]*)([^?#]*)(?:\?([^#]*))?/.exec(rest.slice(at + 1)) ?? [];
  // Neither message echoes the address, which may be a piece of a password.
  if (address.includes(',')) throw new Error('the URL names several hosts. Name only the one that takes writes.');
  if (!ADDRESS.test(address) || Number(/:(\d+)$/.exec(address)?.[1]) > 65535) {
    throw new Error('the host or the port in the URL is not valid. Write it as user:password@host:port/database.');
  }
  return { scheme, user, password, address, path, query };
}

/** The place of the `@` that ends the account, or -1. */
function findEndOfAccount(rest: string): number {
  const authority = /^[^/?#]*/.exec(rest)?.[0] ?? '';
  const standard = authority.lastIndexOf('@');
  if (!authority.includes(':')) return standard;
  const later = Array.from(rest.matchAll(AT_BEFORE_ADDRESS), ({ index }) => index).filter(
    (at) => at > authority.length,
  );
  const parameters = rest.search(FIRST_PARAMETER);
  const beforeParameters = later.findLast((at) => parameters < 0 || at < parameters);
  const hosts = authority.slice(standard + 1).split(',');
  if (!hosts.every((host) => ADDRESS.test(host))) return beforeParameters ?? later[0] ?? standard;
  // A database's name may hold an `@` too, but no port or path follows that one.
  const isAddress = beforeParameters !== undefined && /^@[^?]*[:/]/.test(rest.slice(beforeParameters));
  return isAddress ? beforeParameters : standard;
}

export function joinUrl({ scheme, user, password, address, path, query }: UrlParts): string {
  const account = user === undefined ? '' : `${user}${password === undefined ? '' : `:${password}`}@`;
  return `${scheme}://${account}${address}${path}${query && `?${query}`}`;
}

export function tryDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** Takes a password that was never percent-encoded as it stands. `decode` is how the driver would read it. */
export function withEncodedPassword(parts: UrlParts, decode: typeof tryDecode = tryDecode): UrlParts {
  const { password = '' } = parts;
  if (decode(password) !== undefined && !/[/?#]/.test(password)) return parts;
  return { ...parts, password: encodeURIComponent(password) };
}
