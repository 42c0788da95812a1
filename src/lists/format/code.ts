/** Tells program code, in which many a word has a dot and so passes for a domain. */

const CODE_LINES = [
  // Blocks and their ends
  /\{$|^[)\]]*\}[\s)\]};,(]*$|^(fi|done|esac|end)$|; *(then|do)$/,
  // Declarations and statements
  /^(const|let|var) [\w${[].*=|^(async )?function\b.*\(|^(if|for|while|switch) ?\(|^(def|class) \w.*:$/,
  /^import [\w{*'"]|^from \S+ import |^export \w+[ =]|^return\b.*;$|^['"]use strict|^[(!;]+(async|function|\()/,
  // Calls and assignments
  /^(await |new )?[\w$.]+\(.*[({);,]$|^[\w$.[\]]+ ?[+|]?= ?(.*;$|['"`[({$]|(true|false|\d+)$|[\w.]+\()/,
  // Style sheets
  /^[\w-]+ ?: ?[^;]+;$|\{ ?[\w-]+ ?:[^{}]+\}|^@(import|media|charset|font-face)\b/,
  // Shell commands
  /^(sudo|curl|wget|echo|cd|rm|cp|mv|mkdir|chmod|ssh|scp|ping|git|npm|pip|apt(-get)?|iptables|set) [^\s,;]/,
];

const LONGEST_JUDGED = 300;

function isCodeLine(line: string): boolean {
  // Minified code is one long line.
  if (line.length > LONGEST_JUDGED) return /function\s?\w*\(|\)=>|[;}]\}|\{[\w-]+:/.test(line);
  return CODE_LINES.some((pattern) => pattern.test(line));
}

/** `lines` are trimmed, and none is blank or a comment. */
export function isCode(lines: string[]): boolean {
  const count = lines.filter(isCodeLine).length;
  return count > 0 && count * 4 >= lines.length;
}
