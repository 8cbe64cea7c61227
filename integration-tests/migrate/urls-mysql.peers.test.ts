import { applyMigration, checkEnums } from 'enumkit/migrate';
import { beforeAll, expect, it } from 'vitest';
import { KEY_PASSWORD } from '../servers/certificates.ts';
import { connect } from '../servers/index.ts';
import { describePrivateServers, type PrivateServer } from '../servers/private.ts';
import { CONTRACT, enumWith } from './fixture.ts';
import {
  CREATE_TABLE,
  describeWithCertificates,
  expectToConnect,
  expectToFail,
  PASSWORD,
  RAW_PASSWORDS,
} from './urls-fixture.ts';

const IS_OLDEST = process.env.ENUMKIT_PEERS === 'oldest';
const UNTRUSTED = /certificate.*\n.*ssl-ca=FILE.*ssl-mode=REQUIRED/;

/** Makes the database `shop`. `secure` gets in only with TLS, and `certified` only with its certificate. */
function useAccounts(server: PrivateServer) {
  const administer = async (sql: string) => {
    const { query, close } = await connect(server.running.url);
    return query(sql).finally(close);
  };
  const accounts = {
    secure: `IDENTIFIED BY '${PASSWORD}' REQUIRE SSL`,
    certified: "REQUIRE SUBJECT '/CN=certified'",
    plain: '',
    raw: '',
  };
  beforeAll(async () => {
    await administer(`CREATE DATABASE shop CHARACTER SET utf8mb4; USE shop; ${CREATE_TABLE}`);
    for (const [name, terms] of Object.entries(accounts)) {
      await administer(`CREATE USER ${name}@localhost ${terms}; GRANT ALL ON shop.* TO ${name}@localhost`);
    }
  });
  const urlOf = (query: string, account = `secure:${PASSWORD}`, host = '127.0.0.1') =>
    `mysql://${account}@${host}:${server.running.port}/shop?${query}`;
  return { administer, urlOf };
}

describeWithCertificates('a MySQL URL', (certificates) => {
  describePrivateServers(
    // MySQL takes long to start, and the driver speaks TLS to both alike.
    IS_OLDEST ? ['mariadb'] : ['mysql', 'mariadb'],
    'with TLS',
    ({ folder }) => ({
      files: certificates.serverFiles(),
      args: [`--ssl-ca=${folder}/ca.pem`, `--ssl-cert=${folder}/server.pem`, `--ssl-key=${folder}/server.key`],
    }),
    (server) => {
      const { administer, urlOf } = useAccounts(server);

      it.each([
        'ssl-mode=PREFERRED',
        'ssl-mode=REQUIRED',
        'sslMode=required',
        'ssl-mode=VERIFY_CA&ssl-ca=ca.pem',
        'ssl-mode=VERIFY_IDENTITY&ssl-ca=ca.pem',
        'ssl-ca=ca.pem',
        'sslcert=beside-schema.pem&sslaccept=strict&connection_limit=1&connect_timeout=30',
        'sslaccept=accept_invalid_certs',
        'ssl={"rejectUnauthorized":false}',
      ])('connects with %s', (query) => expectToConnect(urlOf(query)));

      it.each([
        'ssl-mode=VERIFY_CA',
        'ssl-mode=VERIFY_IDENTITY&ssl-ca=other-ca.pem',
        'ssl-ca=other-ca.pem',
        'sslaccept=strict',
        'ssl=true',
        'ssl-verify-server-cert=true',
        'ssl={}&ssl-mode=PREFERRED',
      ])('refuses an unknown authority with %s, and names the option', (query) =>
        expectToFail(urlOf(query), UNTRUSTED),
      );

      it('compares the host name, unless the mode is VERIFY_CA', async () => {
        const url = urlOf('ssl-ca=ca.pem', undefined, 'localhost');
        await expectToFail(url, /does not match.*\n.*ssl-mode=VERIFY_CA/);
        await expectToConnect(`${url}&ssl-mode=VERIFY_CA`);
      });

      it.each([
        'ssl-cert=client.pem&ssl-key=client.key',
        'ssl-ca=ca.pem&ssl-cert=client.both.pem',
        'ssl-mode=REQUIRED&sslcert=client.pem&sslkey=client.key',
        `ssl-ca=ca.pem&ssl-cert=client.pem&ssl-key=client.locked.key&sslpassword=${KEY_PASSWORD}`,
      ])("sends a client's certificate with %s", (query) => expectToConnect(urlOf(query, 'certified')));

      it("sends Prisma's sslidentity, or says that the driver is too old to", () => {
        const url = urlOf(`sslcert=ca.pem&sslidentity=client.p12&sslpassword=${KEY_PASSWORD}`, 'certified');
        return IS_OLDEST ? expectToFail(url, /sslidentity.*ssl-cert=/) : expectToConnect(url);
      });

      it.each<[string, RegExp]>([
        ['ssl-mode=REQUIRED', /Access denied.*\n.*ssl-cert and ssl-key/],
        ['ssl-ca=gone.pem', /ssl-ca names .*gone.pem, which does not exist/],
        ['ssl-cert=client.pem&ssl-key=server.key', /cannot use ssl-cert and ssl-key/],
        [`ssl={passphrase:"${KEY_PASSWORD}"}`, /"ssl" is not valid JSON/],
      ])('names the option at fault in %s', (query, message) => expectToFail(urlOf(query, 'certified'), message));

      it('names the option where the server takes only TLS', async () => {
        await administer('SET GLOBAL require_secure_transport = ON');
        try {
          await expectToFail(urlOf('', 'plain'), /ssl-mode/);
          await expectToConnect(urlOf('ssl-mode=PREFERRED', 'plain'));
        } finally {
          const { query, close } = await connect(`${server.running.url}?socketPath=${server.running.folder}/socket`);
          await query('SET GLOBAL require_secure_transport = OFF').finally(close);
        }
      });

      it.each(['@localhost/shop?socket=PATH', '@localhost/shop?socket=(PATH)', '@/shop?socket=PATH'])(
        'connects to %s',
        (rest) => expectToConnect(`mysql://plain${rest.replace('PATH', `${server.running.folder}/socket`)}`),
      );

      it.each(RAW_PASSWORDS)('takes the password %s, raw or encoded, and never shows it', async (password) => {
        await administer(`ALTER USER raw@localhost IDENTIFIED BY '${password}'`);
        await expectToConnect(urlOf('ssl-mode=REQUIRED', `raw:${password}`));
        await expectToConnect(urlOf('ssl-mode=REQUIRED', `raw:${encodeURIComponent(password)}`));
        await expectToFail(
          urlOf('ssl-mode=REQUIRED', `secure:${password}`),
          /^Cannot connect to mysql:..127.0.0.1:\d+.shop: Access/,
          [password],
        );
      });

      // The server runs it for ordinary accounts only.
      it.each(['utf8', 'latin1'])("adds and moves exact labels under init_connect='SET NAMES %s'", async (charset) => {
        await administer(`
          CREATE TABLE shop.${charset}_t (status enum('été', 'sent') DEFAULT 'été' COMMENT 'état');
          INSERT INTO shop.${charset}_t VALUES ('été'), ('sent');
          SET GLOBAL init_connect = 'SET NAMES ${charset}'`);
        try {
          const columns = { [`${charset}_t.status`]: enumWith('été', ['payé 💶', 'sent'], '済') };
          const config = { url: urlOf('', 'plain'), columns };
          await applyMigration(config, CONTRACT);
          expect(await checkEnums(config, { strict: true })).toEqual({ ok: true, drift: [] });
        } finally {
          await administer("SET GLOBAL init_connect = ''");
        }
        await administer(`INSERT INTO shop.${charset}_t VALUES (3), (DEFAULT)`);
        const rows = await administer(`SELECT status FROM shop.${charset}_t`);
        expect(rows.map(({ status }) => status)).toEqual(['été', 'payé 💶', '済', 'été']);
      });
    },
  );

  describePrivateServers(
    ['mariadb'],
    'without TLS',
    () => ({ args: ['--skip-ssl'] }),
    (server) => {
      const { urlOf } = useAccounts(server);

      it.each(['ssl-mode=PREFERRED', 'ssl-mode=DISABLED', 'ssl=false'])('connects with %s', (query) =>
        expectToConnect(urlOf(query, 'plain')),
      );

      it.each(['ssl-mode=REQUIRED', 'ssl-ca=ca.pem', 'ssl={}&ssl-mode=PREFERRED'])('is refused with %s', (query) =>
        expectToFail(urlOf(query, 'plain'), /does not support secure.*\n.*ssl-mode=DISABLED/),
      );
    },
  );
});
