import { withEnums } from 'enumkit/typeorm';
import { DataSource } from 'typeorm';
import { Order } from './order.js';

function driverFor(url: string): 'postgres' | 'mysql' | 'mariadb' {
  if (/^postgres(ql)?:\/\//.test(url)) return 'postgres';
  if (url.startsWith('mysql://')) return 'mysql';
  if (url.startsWith('mariadb://')) return 'mariadb';
  throw new Error('DATABASE_URL must start with postgres://, mysql:// or mariadb://.');
}

export function openDatabase(url: string, poolSize = 10): Promise<DataSource> {
  // `synchronize` suits an example. A service that keeps its data uses migrations, and `enumkit plan` for its enums.
  const dataSource = new DataSource({ type: driverFor(url), url, poolSize, entities: [Order], synchronize: true });
  return withEnums(dataSource).initialize();
}
