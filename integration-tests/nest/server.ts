import 'reflect-metadata';
import {
  ClassSerializerInterceptor,
  Module,
  type Type,
  ValidationPipe,
  type ValidationPipeOptions,
} from '@nestjs/common';
import { type AbstractHttpAdapter, NestFactory, Reflector } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';

export function createApplication(...controllers: Type[]) {
  return createOn(new ExpressAdapter(), controllers);
}

function createOn(adapter: AbstractHttpAdapter, controllers: Type[]) {
  @Module({ controllers })
  class Root {}
  return NestFactory.create(Root, adapter, { logger: false, abortOnError: false });
}

export interface Setup {
  /** `false` leaves out the global pipe. */
  validation: ValidationPipeOptions | false;
  /** Express's, or Fastify with its own. */
  queryParser?: 'simple' | 'extended' | 'fastify';
}

async function adapterFor(queryParser: Setup['queryParser'] = 'simple'): Promise<AbstractHttpAdapter> {
  if (queryParser === 'fastify') return new (await import('@nestjs/platform-fastify')).FastifyAdapter();
  const adapter = new ExpressAdapter();
  adapter.set('query parser', queryParser);
  return adapter;
}

/** Serves a controller on a free loopback port, with the global pipe and serializer. */
export async function serve(controller: Type, { validation, queryParser }: Setup) {
  const app = await createOn(await adapterFor(queryParser), [controller]);
  if (validation) app.useGlobalPipes(new ValidationPipe(validation));
  app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  return {
    close: () => app.close(),
    /** A GET, or with a body a POST. */
    async send(path: string, body?: unknown) {
      const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
      const response = await fetch(url + path, body === undefined ? {} : post);
      const isJson = response.headers.get('content-type')?.includes('json');
      return { status: response.status, body: isJson ? await response.json() : await response.text() };
    },
  };
}

export type Server = Awaited<ReturnType<typeof serve>>;
