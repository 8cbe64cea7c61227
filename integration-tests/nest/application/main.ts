// A whole application, which installed.peers.test.ts compiles in several ways. It calls itself and prints the answers.
import { Body, ClassSerializerInterceptor, Controller, Get, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { EnumQuery, enableEnumCases } from 'enumkit/nest';
import { OrderDto, Status } from './order.dto.js';

@Controller()
class Orders {
  @Post() create(@Body() order: OrderDto) {
    return { isPaid: order.status === Status.Paid, undecorated: order.status };
  }

  @Get() list(@EnumQuery('status', Status) status: Status) {
    return { isPaid: status === Status.Paid };
  }
}

@Module({ controllers: [Orders] })
class Root {}

async function main() {
  enableEnumCases();
  const app = await NestFactory.create(Root, { logger: ['error'] });
  app.useGlobalPipes(new ValidationPipe({ transform: true }));
  app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
  // Loaded last, after every decorator has run.
  const swagger = await import('@nestjs/swagger').catch(() => undefined);
  const document = swagger?.SwaggerModule.createDocument(app, new swagger.DocumentBuilder().build());
  await app.listen(0, '127.0.0.1');

  const url = await app.getUrl();
  const send = async (path: string, init?: RequestInit) => (await fetch(url + path, init)).json();
  const post = (body: object) =>
    send('/', { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });
  const answers = {
    body: await post({ status: 'paid', history: [] }),
    badBody: await post({ status: { name: 'Paid', value: 'paid' }, history: [] }),
    query: await send('/?status=paid'),
    badQuery: await send('/'),
  };
  console.log(JSON.stringify({ answers, schemas: document?.components?.schemas }));
  await app.close();
}

void main();
