import { type DynamicModule, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { withEnums } from 'enumkit/typeorm';
import { DataSource, type DataSourceOptions } from 'typeorm';
import { Order } from './order.entity';
import { OrdersController } from './orders.controller';

@Module({ imports: [TypeOrmModule.forFeature([Order])], controllers: [OrdersController] })
class AppModule {}

export function appModule(url: string): DynamicModule {
  const database = TypeOrmModule.forRootAsync({
    // The embedded database starts empty, and has one session.
    useFactory: () => ({ type: 'postgres', url, autoLoadEntities: true, synchronize: true, poolSize: 1 }),
    dataSourceFactory: async (options) => withEnums(new DataSource(options as DataSourceOptions)),
  });
  return { module: AppModule, imports: [database] };
}
