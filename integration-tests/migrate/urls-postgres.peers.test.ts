import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { beforeAll, it, onTestFinished, vi } from 'vitest';
import { KEY_PASSWORD } from '../servers/certificates.ts';
import { connect, describeServers } from '../servers/index.ts';
import { describePrivateServers } from '../servers/private.ts';
import { useDatabase } from './fixture.ts';
import {
  CREATE_TABLE,
  describeWithCertificates,
  expectToConnect,
  expectToFail,
  PASSWORD,
  RAW_PASSWORDS,
} from './urls-fixture.ts';

/** `secure` gets in only with TLS, and `plain` only without, so a connection shows which was used. */
const RULES = `
  host all postgres 127.0.0.1/32 trust
  local all secure trust
  hostssl all secure 127.0.0.1/32 scram-sha-256
  hostnossl all plain 127.0.0.1/32 trust
  hostssl all certified 127.0.0.1/32 cert
  host all raw 127.0.0.1/32 scram-sha-256
`;
const UNTRUSTED = /certificate.*\n.*sslrootcert=FILE.*sslmode=no-verify/;
const OTHER_HOST = /does not match.*\n.*uselibpqcompat=true&sslmode=verify-ca/;

function setVariable(name: string, value: string): void {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.stubEnv(name, undefined));
}

describeWithCertificates('a Postgres URL', (certificates) => {
  describePrivateServers(
    ['postgres'],
    'with TLS',
    ({ folder }) => ({
      files: { ...certificates.serverFiles(), rules: RULES },
      args: [
        ...[
          'ssl=on',
          `ssl_ca_file=${folder}/ca.pem`,
          `ssl_cert_file=${folder}/server.pem`,
          `ssl_key_file=${folder}/server.key`,
        ],
        ...[`hba_file=${folder}/rules`, `unix_socket_directories=${folder}`],
      ].flatMap((setting) => ['-c', setting]),
    }),
    (server) => {
      const administer = async (sql: string) => {
        const { query, close } = await connect(server.running.url);
        await query(sql).finally(close);
      };
      beforeAll(() =>
        administer(
          `${CREATE_TABLE}; CREATE USER secure PASSWORD '${PASSWORD}'; CREATE USER plain; CREATE USER certified; CREATE USER raw`,
        ),
      );
      const urlOf = (query: string, account = `secure:${PASSWORD}`, host = '127.0.0.1') =>
        `postgresql://${account}@${host}:${server.running.port}/postgres?${query}`;

      it.each([
        ...['allow', 'prefer', 'require', 'verify-ca', 'verify-full'].map(
          (mode) => `sslmode=${mode}&sslrootcert=ca.pem`,
        ),
        ...['allow', 'prefer', 'require'].map((mode) => `sslmode=${mode}&uselibpqcompat=true`),
        'sslrootcert=ca.pem',
        'sslrootcert=ca.der',
        'sslrootcert=ca.windows.pem',
        'sslmode=no-verify',
        'ssl=no-verify',
        'sslmode=require&sslaccept=accept_invalid_certs',
        'sslaccept=accept_invalid_certs&pgbouncer=true&connection_limit=1&pool_timeout=5&connect_timeout=30&schema=public',
        'sslmode=require&sslcert=ca.pem&sslaccept=strict',
        'sslcert=beside-schema.pem',
      ])('connects with %s', (query) => expectToConnect(urlOf(query)));

      it.each([
        ...['allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'misspelt'].map((mode) => `sslmode=${mode}`),
        '',
        'ssl=true',
        'sslaccept=strict',
        'sslrootcert=system',
        'sslcert=other-ca.pem',
        'sslmode=require&sslrootcert=other-ca.pem&uselibpqcompat=true',
        'sslmode=require&sslrootcert=system&uselibpqcompat=true',
        'sslmode=verify-full&uselibpqcompat=true',
        'sslmode=verify-full&sslaccept=accept_invalid_certs',
        'sslrootcert=other-ca.pem&sslaccept=accept_invalid_certs',
      ])('refuses an unknown authority with "%s", and names the option', (query) =>
        expectToFail(urlOf(query), UNTRUSTED),
      );

      it('never falls back to plain text because of a bad certificate', () =>
        expectToFail(urlOf('sslmode=prefer', 'postgres'), UNTRUSTED));

      it.each(['require', 'verify-ca'])(
        'compares the host name with sslmode=%s, unless it is to read it as psql does',
        async (mode) => {
          const url = urlOf(`sslmode=${mode}&sslrootcert=ca.pem`, undefined, 'localhost');
          await expectToFail(url, OTHER_HOST);
          await expectToConnect(`${url}&uselibpqcompat=true`);
        },
      );

      it("trusts the system's authorities with sslrootcert=system", async () => {
        setVariable('SSL_CERT_FILE', certificates.path('ca.pem'));
        await expectToConnect(urlOf('sslrootcert=system'));
        await expectToFail(
          urlOf('sslrootcert=system&sslmode=verify-ca&uselibpqcompat=true', undefined, 'localhost'),
          OTHER_HOST,
        );
      });

      it('obeys PGSSLMODE where the URL has no mode', async () => {
        setVariable('PGSSLMODE', 'require');
        await expectToFail(urlOf('', 'postgres'), UNTRUSTED);
        await expectToConnect(urlOf('sslmode=disable', 'plain'));
      });

      it.each([
        'sslrootcert=ca.pem&sslcert=client.pem&sslkey=client.key',
        `sslrootcert=ca.pem&sslcert=client.pem&sslkey=client.locked.key&sslpassword=${KEY_PASSWORD}`,
        'sslrootcert=ca.pem&sslcert=client.both.pem',
        `sslcert=ca.pem&sslidentity=client.p12&sslpassword=${KEY_PASSWORD}`,
      ])("sends a client's certificate with %s", (query) => expectToConnect(urlOf(query, 'certified')));

      it.each<[string, RegExp]>([
        ['sslrootcert=ca.pem', /sslcert=FILE&sslkey=FILE/],
        ['sslrootcert=gone.pem', /sslrootcert names .*gone.pem, which does not exist/],
        ['sslrootcert=ca.pem&sslcert=client.pem&sslkey=server.key', /cannot use sslcert and sslkey/],
        ['sslrootcert=ca.pem&sslcert=client.pem&sslkey=client.locked.key', /Is sslpassword given/],
        [`sslidentity=client.p12&sslpassword=${PASSWORD}`, /cannot use sslidentity.*Is sslpassword given/],
        ['sslmode=verify-ca&uselibpqcompat=true', /needs sslrootcert/],
        ['sslmode=disable', /no encryption.*\n.*sslmode=verify-full/],
      ])('names the option at fault in %s', (query, message) => expectToFail(urlOf(query, 'certified'), message));

      it.each([
        '',
        'sslmode=disable',
        'ssl=false',
        'ssl=0',
        'sslmode=disable&sslrootcert=gone.pem',
        'sslmode=prefer&uselibpqcompat=true',
      ])('does without TLS with "%s"', (query) => expectToConnect(urlOf(query, 'plain')));

      it('connects to a Unix socket, whatever sslmode says', async () => {
        const { folder, port } = server.running;
        await expectToConnect(`postgresql://secure@/postgres?host=${folder}&port=${port}&sslmode=require`);
        await expectToConnect(`postgresql://secure@${encodeURIComponent(folder)}:${port}?dbname=postgres`);
      });

      it.each(RAW_PASSWORDS)('takes the password %s, raw or encoded, and never shows it', async (password) => {
        await administer(`ALTER USER raw PASSWORD '${password}'`);
        await expectToConnect(urlOf('schema=public', `raw:${password}`));
        await expectToConnect(urlOf('', `raw:${encodeURIComponent(password)}`));
        await expectToFail(
          urlOf('', `secure:${password}`),
          /^Cannot connect to postgresql:..127.0.0.1:\d+.postgres: /,
          [password],
        );
      });
    },
  );

  describeServers(
    ['postgres'],
    'without TLS',
    (server) => {
      const db = useDatabase(server);
      beforeAll(() => db.query(CREATE_TABLE));
      const urlOf = (query: string) => Object.assign(new URL(db.url), { search: query }).href;

      it.each(['sslmode=prefer', 'sslmode=allow', 'sslaccept=strict'])('connects with %s', (query) =>
        expectToConnect(urlOf(query)),
      );

      it.each(['sslmode=require', 'sslmode=no-verify', 'sslmode=prefer&sslrootcert=ca.pem'])(
        'is refused with %s',
        (query) => expectToFail(urlOf(query), /does not support SSL.*\n.*sslmode=disable/),
      );
    },
    { sessions: true },
  );
});

// The test's own limit is below the ten seconds that hold without the option.
it.each(['postgres', 'mysql'])(
  'gives up on a silent %s server after connect_timeout',
  async (scheme) => {
    const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
    onTestFinished(() => void silent.close());
    await once(silent, 'listening');
    const { port } = silent.address() as AddressInfo;
    await expectToFail(
      `${scheme}://app:${PASSWORD}@127.0.0.1:${port}/shop?connect_timeout=0.25`,
      /raise connect_timeout/,
    );
  },
  9000,
);
