import { familyOf } from './family.ts';
import { tryDecode } from './parts.ts';

/** The URL without its account and parameters, for messages. */
export function showUrl(url: string): string {
  if (familyOf(url) === 'sqlite') return url;
  // These parameters may hold an `@` of their own.
  const [address = ''] = url.split(/[?&](?:\w*(?:password|pwd)\w*|user|options|host|ssl[\w-]*)=/i);
  // By the last `@`, not by a parser: a password may hold an unescaped `@`, `/`, `#` or `?`.
  const shown = address.replace(/^(\w+:\/*).*@/s, '$1').replace(/[?#].*/s, '');
  return /^\w+:\/\/(\[[^\]]*\]|[^:/]*)(:\d*)?(\/.*)?$/.test(shown) ? shown : 'the database';
}

/** Takes the URL's passwords out of a text, such as a driver's message. */
export function hidePasswords(text: string, url: string): string {
  const written = [
    /^\w+:\/\/[^:]*:(.+)@/s.exec(url)?.[1],
    /^\w+:\/\/[^:]*:([^/?#]+)@/s.exec(url)?.[1],
    ...Array.from(url.matchAll(/[?&]\w*(?:password|pwd)\w*=([^&]+)/gi), (match) => match[1]),
  ].filter((password) => password !== undefined);
  return written
    .flatMap((password) => [password, tryDecode(password) ?? password])
    .reduce((rest, password) => rest.replace(asWholeWord(password), '***'), text);
}

/** So that the password `a` does not blot out every such letter, and give itself away. */
function asWholeWord(text: string): RegExp {
  const escaped = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`(?<!\\w)${escaped}(?!\\w)`, 'g');
}
