// The grammar has no cache. Since `;` may be left out, a bracket that is never closed is tried both as a
// call and as a new statement, at each level. A budget of steps keeps that from growing without bound.
{{
  const literal = (value) => ({ type: 'literal', value });
  const builtIn = (name, ...args) => ({ type: 'builtIn', name, args });
  const map = (entries) => ({ type: 'map', entries });
  const binary = (head, tail) =>
    tail.reduce((left, [operator, right]) => ({ type: 'binary', operator, left, right }), head);
  const SECONDS = {
    second: 1, minute: 60, hour: 3600, day: 86400, week: 604800, month: 2592000, year: 31536000,
  };
  const ESCAPES = { n: '\n', t: '\t', r: '\r' };

  // An unknown escape keeps its backslash, since strings are used as patterns too.
  const unescaped = (raw) =>
    raw.replace(/\\(?:u([\da-fA-F]{4})|x\{([\da-fA-F]{1,5})\}|([ntr"'\\/@]))/g, (_, u, x, one) =>
      one ? (ESCAPES[one] ?? one) : String.fromCodePoint(parseInt(u ?? x, 16)),
    );
}}
{
  let depth = 0;
  let steps = 10000 + input.length * 4;
}

Enter = '' {
  if (++depth > options.deepest) error(`KRL can be nested at most ${options.deepest} levels deep.`);
  if (--steps < 0) error('The brackets around here are not all closed.');
}
Leave = '' { depth--; }
GiveUp = Leave Never
// After a token, it only puts that token among those that an error lists.
Never = &{ return false; } .

_ "space" = ([ \t\n\r\f\v\u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff]+ / Comment)*
// Between statements.
__ "space" = _ (';' _)*
Blanks "space" = [ \t\u00a0]*

Comment
  = ('//' / '#' &[ \t\n]) [^\n]*
  / '/*' (!'*/' .)* end:'*/'? { if (!end) error('This comment has no closing */.'); }

// The end of a word.
W = ![A-Za-z0-9_$]
Name "a name" = $([A-Za-z_$] [A-Za-z0-9_$]*)
Label "a name" = $[A-Za-z0-9_$.-]+ / String

Number "a number"
  = ('0x'i [0-9a-f]i+ / ([0-9]+ ('.' [0-9]+)? / '.' [0-9]+) ('e'i [+-]? [0-9]+)?) { return Number(text()); }

Period "a unit of time"
  = unit:('second' / 'minute' / 'hour' / 'day' / 'week' / 'month' / 'year') 's'? W { return SECONDS[unit]; }

String "a string"
  = '"' raw:$('\\' . / Sting / [^"])* end:'"'? { return end ? unescaped(raw) : error('This string has no closing ".'); }
  / "'" raw:$('\\' . / Sting / [^'])* end:"'"? { return end ? unescaped(raw) : error("This string has no closing '."); }
  // As a word processor or a blog leaves them.
  / [“”] raw:$[^“”"\n]* [“”"] { return unescaped(raw); }

// A beesting may hold the quote that is around it.
Sting = '#{' (InSting / '{' (InSting / '{' InSting* '}')* '}')* '}'
InSting = [^{}"'\n] / '"' [^"\n]|..200| '"' / "'" [^'\n]|..200| "'"

Extended "a string"
  = '<<' body:$(!'>>' .)* extra:$('>' &'>>')* end:'>>'? { return end ? body + extra : error('This << has no closing >>.'); }
  / '<|' body:$(!'|>' .)* end:'|>'? { return end ? body : error('This <| has no closing |>.'); }

Quoted = String / Extended

Regex "a regular expression"
  = 're'? source:(
      '/' ![*/] @$('\\' . / '[' ('\\' . / [^[\]\n])* ']' / [^/\n])* '/'
    / '#' @$('\\' . / [^#\n])* '#'
  ) flags:$[gimsx]* W { return { type: 'regex', source, flags, at: offset() }; }
  / 're//' flags:$[gimsx]* { return { type: 'regex', source: '', flags, at: offset() }; }
