/** Blocklists for name servers: dnsmasq, Unbound, BIND and response policy zones. */
import type { Reading } from './source.ts';

const DNSMASQ = /^(?:--)?(address|local|server|ipset|nftset)\s*=\s*\/(.+)\/([^/]*)$/;
const UNBOUND = /^local-(zone|data):\s*["']?([^\s"']+)["']?\s*(\S*)/;
const BIND = /^zone\s+"([^"]+)"\s*(?:IN\s*)?\{/i;
const POLICY = /^(\S+)\s+(?:\d+\s+)?(?:IN\s+)?CNAME\s+(\*?\.|rpz-[\w-]+\.)(?:\s*;.*)?$/;
/** What such files hold besides their names. */
const FRAME = /^(server:$|;|\$(TTL|ORIGIN)\s|(@\s+)?(\d+\s+)?(IN\s+)?(SOA|NS)\s)/;

function named(name: string, exception: boolean, repeats = false): Reading {
  const host = name.replace(/^\*?\.|\.$/g, '');
  const site = /^[a-z]{2,}$/i.test(host) ? `*.${host}` : host;
  return { fields: { site, action: exception ? 'except' : '' }, repeats };
}

/** Nothing if the line is in none of these syntaxes. */
export function readDnsLine(line: string): Reading[] | undefined {
  const [, option, names, server] = DNSMASQ.exec(line) ?? [];
  // To dnsmasq, the server `#` is the usual one: the name is let through.
  if (names)
    return names.split('/').map((name) => named(name, option === 'server' && server === '#'));
  const [, kind, zone, type = ''] = UNBOUND.exec(line) ?? [];
  if (zone) return [named(zone, kind === 'zone' && type.endsWith('transparent'), true)];
  const [, owner, policy] = BIND.exec(line) ?? POLICY.exec(line) ?? [];
  if (owner) return [named(owner, policy === 'rpz-passthru.', true)];
  return undefined;
}

export function isDnsFrame(line: string): boolean {
  return FRAME.test(line);
}
