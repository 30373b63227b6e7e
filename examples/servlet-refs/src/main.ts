import {
  bindServletRefs,
  RequestParam,
  RequestScoped,
  SessionScoped,
} from '@injectpoint/servlet-refs';
import { servletRefs } from '@injectpoint/servlet-refs/fastify';
import Fastify from 'fastify';
import { Container, inject } from 'inversify';

@RequestScoped()
class Wish {
  @RequestParam({ required: true }) title!: string;
}

@SessionScoped()
class WishList {
  titles = new Set<string>();
}

// One instance serves everyone: both of its dependencies are proxies.
class Wishes {
  @inject(Wish) private readonly wish!: Wish;
  @inject(WishList) private readonly list!: WishList;

  add(): string[] {
    return [...this.list.titles.add(this.wish.title)];
  }
}

const container = new Container();
bindServletRefs(container, { beans: [Wish, WishList] });
container.bind(Wishes).toSelf().inSingletonScope();

const app = Fastify();
await app.register(servletRefs(container));
app.post('/wishes', () => container.get(Wishes).add());
const url = await app.listen({ host: '127.0.0.1', port: 0 });

// A client that keeps its cookie, as a browser does.
let cookie = '';
for (const query of ['title=Emma', 'title=Persuasion', 'titel=Sanditon']) {
  const response = await fetch(`${url}/wishes?${query}`, { method: 'POST', headers: { cookie } });
  cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
  console.log(`${response.status} ${await response.text()}`);
}
await app.close();
