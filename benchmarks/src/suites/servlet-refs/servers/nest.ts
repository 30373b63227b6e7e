import { Controller, Get, Inject, Injectable, Module, Scope } from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyRequest } from 'fastify';
import { CLS_REQ, ClsModule, ClsService } from 'nestjs-cls';
import { announce, LOOPBACK } from '../announce.ts';
import { describeSearch, readSearch, type Search } from '../search.ts';

// The argument chooses between nestjs-cls, with singletons, and Nest's own request scope.
const usesCls = process.argv[2] === 'cls';

@Injectable({ scope: Scope.REQUEST })
class ScopedQuery {
  constructor(@Inject(REQUEST) private readonly request: FastifyRequest) {}
  read(): Search {
    return readSearch(this.request);
  }
}

@Injectable()
class ClsQuery {
  constructor(@Inject(ClsService) private readonly cls: ClsService) {}
  read(): Search {
    return readSearch(this.cls.get<FastifyRequest>(CLS_REQ));
  }
}

const Query = usesCls ? ClsQuery : ScopedQuery;

@Injectable()
class Service {
  constructor(@Inject(Query) private readonly query: ClsQuery | ScopedQuery) {}
  find(): object {
    return describeSearch(this.query.read());
  }
}

@Controller()
class SearchController {
  constructor(@Inject(Service) private readonly service: Service) {}
  @Get('search') handle(): object {
    return this.service.find();
  }
}

@Module({
  imports: usesCls ? [ClsModule.forRoot({ global: true, middleware: { mount: true } })] : [],
  controllers: [SearchController],
  providers: [Query, Service],
})
class App {}

const app = await NestFactory.create<NestFastifyApplication>(App, new FastifyAdapter(), {
  logger: false,
});
await app.listen(LOOPBACK.port, LOOPBACK.host);
announce(app.getHttpServer());
