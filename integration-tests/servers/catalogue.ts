export type Dialect = 'postgres' | 'mysql' | 'mariadb' | 'sqlite';

/** A server that the tests want, and how to come by it. */
export interface ServerSpec {
  readonly dialect: Exclude<Dialect, 'sqlite'>;
  /** Holds the URL of a running server, for an account that may create databases. */
  readonly urlVariable: string;
  readonly imageVariable: string;
  readonly image: string;
  /** Names the binary, and what its `--version` must print. */
  readonly binary: string;
  readonly version: RegExp;
}

/** What it takes to start a server from an installed binary. */
export type BinarySpec = Pick<ServerSpec, 'dialect' | 'binary' | 'version'>;

export const SERVERS = {
  postgres: {
    dialect: 'postgres',
    urlVariable: 'ENUMKIT_POSTGRES_URL',
    imageVariable: 'POSTGRES_IMAGE',
    image: 'postgres:18',
    binary: 'postgres',
    version: /PostgreSQL\) (1[5-9]|[2-9]\d)/,
  },
  postgres15: {
    dialect: 'postgres',
    urlVariable: 'ENUMKIT_POSTGRES15_URL',
    imageVariable: 'POSTGRES15_IMAGE',
    image: 'postgres:15',
    binary: 'postgres',
    version: /PostgreSQL\) 15\./,
  },
  mysql: {
    dialect: 'mysql',
    urlVariable: 'ENUMKIT_MYSQL_URL',
    imageVariable: 'MYSQL_IMAGE',
    image: 'mysql:8.4',
    binary: 'mysqld',
    version: /Ver (8\.4|9\.)(?!.*MariaDB)/,
  },
  mariadb: {
    dialect: 'mariadb',
    urlVariable: 'ENUMKIT_MARIADB_URL',
    imageVariable: 'MARIADB_IMAGE',
    image: 'mariadb:10.11',
    binary: 'mariadbd',
    version: /MariaDB/,
  },
} as const satisfies Record<string, ServerSpec>;

export type ServerName = keyof typeof SERVERS;

/** Versions between the oldest and the newest. One suite starts these for itself, from installed binaries. */
export const PRIVATE_ONLY_SERVERS = {
  postgres16: { dialect: 'postgres', binary: 'postgres', version: /PostgreSQL\) 16\./ },
  postgres17: { dialect: 'postgres', binary: 'postgres', version: /PostgreSQL\) 17\./ },
} as const satisfies Record<string, BinarySpec>;

export type PrivateServerName = ServerName | keyof typeof PRIVATE_ONLY_SERVERS;

/** A server that this run started or was given. */
export interface RunningServer {
  readonly url: string;
  /** Says where it came from, for the log. */
  readonly source: string;
  stop(): Promise<void>;
}

/** What the set-up tells the test processes of one server. */
export type FoundServer = { readonly url: string } | { readonly pgliteTemplate: string } | { readonly missing: string };
