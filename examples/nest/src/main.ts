import { ClassSerializerInterceptor, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { enableEnumCases } from 'enumkit/nest';
import { appModule } from './app.module';
import { startEmbeddedDatabase } from './embedded-database';

async function main(): Promise<void> {
  enableEnumCases();

  const app = await NestFactory.create(appModule(await startEmbeddedDatabase()), { logger: ['error', 'warn'] });
  app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
  app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Orders').build()));

  await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
  console.log(`Swagger is at ${await app.getUrl()}/docs`);
}

void main();
