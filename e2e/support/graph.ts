/** A stand-in for the Graph API of 2010, with its form-encoded token and its tokens in links. */
import { randomUUID } from 'node:crypto';
import { CONSENT_PAGE } from './consent-page.ts';
import { formOf, sendHtml, sendJson } from '../../demo/servers/http.ts';
import { serve, type Site } from '../../demo/servers/serve.ts';

export interface GraphServer extends Site {
  /** The one that it accepts. */
  token: string;
  scope?: string;
  /** Each request to the graph: its method, address and form. */
  asked: string[];
}

const FEED = ['One', 'Two', 'Three'].map((message) => ({ message }));

function answerTo(url: URL, token: string): object {
  const { origin, pathname, searchParams } = url;
  const link = (path: string): string =>
    `${origin}${path}?access_token=${encodeURIComponent(token)}`;
  const [limit, offset] = [
    Number(searchParams.get('limit') ?? 25),
    Number(searchParams.get('offset')),
  ];
  if (pathname.endsWith('/picture')) return { data: { url: 'https://pictures.example/zoe.jpg' } };
  if (pathname.endsWith('/accounts'))
    return { data: [{ name: 'Page', access_token: 'of-a-page' }] };
  if (pathname.endsWith('/feed')) {
    const next = `${link(pathname)}&limit=${limit}&offset=${offset + limit}`;
    return { data: FEED.slice(offset, offset + limit), paging: { next } };
  }
  const metadata = searchParams.has('metadata')
    ? { connections: { feed: link('/me/feed') } }
    : undefined;
  return { name: 'Zoë', metadata };
}

export async function startGraph(): Promise<GraphServer> {
  const site = await serve((origin) => async (request, response) => {
    const url = new URL(request.url ?? '', origin);
    const { pathname, search, searchParams } = url;
    const form = await formOf(request);
    if (pathname === '/oauth/authorize' && request.method === 'GET')
      sendHtml(response, CONSENT_PAGE);
    else if (pathname === '/oauth/authorize') {
      graph.scope = searchParams.get('scope') ?? '';
      const answer = `${form.allow ? 'code=1' : 'error=access_denied'}&state=${searchParams.get('state') ?? ''}`;
      response
        .writeHead(303, { location: `${searchParams.get('redirect_uri') ?? ''}?${answer}` })
        .end();
    } else if (pathname === '/oauth/access_token' && form.client_secret === 'secret') {
      response.end(String(new URLSearchParams({ access_token: graph.token, expires: '3600' })));
    } else if (pathname === '/broken') response.end('<html>');
    else if (request.headers.authorization === `Bearer ${graph.token}`) {
      graph.asked.push(
        `${request.method ?? ''} ${pathname}${search} ${String(new URLSearchParams(form))}`.trim(),
      );
      sendJson(response, request.method === 'POST' ? { id: '1_2' } : answerTo(url, graph.token));
    } else {
      sendJson(
        response,
        { error: { type: 'OAuthException', message: 'Error validating access token.' } },
        400,
      );
    }
  });
  const graph: GraphServer = { ...site, token: `1|${randomUUID()}`, asked: [] };
  return graph;
}
