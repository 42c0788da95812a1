import type { IncomingHttpHeaders } from 'node:http';
import type { Handler } from '../../demo/servers/serve.ts';

type Question = Record<string, string>;

export interface AnnotationService {
  handler: Handler;
  requests: { url: string; headers: IncomingHttpHeaders; questions: Record<string, Question> }[];
}

/** A service in the classic form. It answers in JSONP if it is given a callback, else in JSON. */
export function annotationService(
  answer: (question: Question) => string | false,
): AnnotationService {
  const requests: AnnotationService['requests'] = [];
  const handler: Handler = ({ url = '', headers }, response) => {
    const address = new URL(url, `http://${headers.host ?? ''}`);
    const data = address.searchParams.get('annotatedata');
    if (data === null) return response.writeHead(404).end();
    const questions = JSON.parse(data) as Record<string, Question>;
    requests.push({ url: address.href, headers, questions });
    const answers = Object.entries(questions).map(([key, question]) => [
      key,
      answer(question) || undefined,
    ]);
    const json = JSON.stringify(Object.fromEntries(answers));
    const callback = address.searchParams.get('jsoncallback');
    return response.end(callback ? `${callback}(${json});` : json);
  };
  return { handler, requests };
}
