import { withEnums } from 'enumkit/typeorm';
import { DataSource, type DataSourceOptions } from 'typeorm';
import { Order } from './order.js';

function driverFor(url: string): 'postgres' | 'mysql' | 'mariadb' {
  if (/^postgres(ql)?:\/\//.test(url)) return 'postgres';
  if (url.startsWith('mysql://')) return 'mysql';
  if (url.startsWith('mariadb://')) return 'mariadb';
  throw new Error('DATABASE_URL must start with postgres://, mysql:// or mariadb://.');
}

export function connectionOptions(url: string, poolSize: number): DataSourceOptions {
  const type = driverFor(url);
  // Without TLS, MySQL 8 takes a password only once the client has fetched its key. That is safe on loopback alone.
  const isLocalMysql = type === 'mysql' && ['localhost', '127.0.0.1', '[::1]'].includes(new URL(url).hostname);
  return { type, url, poolSize, extra: isLocalMysql ? { allowPublicKeyRetrieval: true } : {} };
}

export function openDatabase(url: string, poolSize = 10): Promise<DataSource> {
  const dataSource = new DataSource({
    ...connectionOptions(url, poolSize),
    entities: [Order],
    // This suits an example. A service that keeps its data uses migrations, and `enumkit plan` for its enums.
    synchronize: true,
  });
  return withEnums(dataSource).initialize();
}
