/** Sends `$K.ajax`, `$K.getJSON` and their kin through the app's `fetch`. JSONP is parsed, not run. */
import $K from 'jquery';

const CALLBACK = /=\?(?=&|$)/;

export function routeAjax(currentFetch: () => typeof fetch): void {
  $K.ajaxPrefilter('+*', (options) => {
    const jsonp = options.dataType === 'jsonp' || CALLBACK.test(options.url ?? '');
    if (!jsonp) return undefined;
    const url = options.url ?? '';
    const named = CALLBACK.test(url) ? url : `${url}${url.includes('?') ? '&' : '?'}callback=?`;
    Object.assign(options, {
      url: named.replace(CALLBACK, '=jsonp'),
      jsonp: false,
      dataTypes: ['json'],
      dataFilter: (text: string) => text.replace(/^[^({[]*\(|\)[\s;]*$/g, ''),
    });
    return undefined;
  });

  $K.ajaxTransport('+*', ({ url = '', type: method = 'GET', data }) => {
    const stop = new AbortController();
    return {
      abort: () => stop.abort(),
      send(headers, done) {
        const body = /^(GET|HEAD)$/.test(method) ? undefined : (data as BodyInit | undefined);
        currentFetch()(url, { method, headers, body, signal: stop.signal }).then(
          async (response) => {
            const lines = [...response.headers].map(([name, value]) => `${name}: ${value}\r\n`);
            const status = response.ok ? 'success' : 'error';
            done(response.status, status, { text: await response.text() }, lines.join(''));
          },
          () => done(0, 'error'),
        );
      },
    };
  });
}
