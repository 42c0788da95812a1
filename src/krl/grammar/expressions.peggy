Beesting = _ @Expression __

Expression = Enter @Conditional Leave / GiveUp

Conditional
  = test:Or branches:(_ Arrow _ @Expression _ '|' _ @Expression)? {
      return branches ? { type: 'conditional', test, yes: branches[0], no: branches[1] } : test;
    }

// Where `and` cannot start another option, the words will do too.
Condition = head:Expression tail:(_ @('and' W { return '&&'; } / 'or' W { return '||'; }) _ @Expression)* {
  return binary(head, tail);
}

Or = head:And tail:(_ @OrSign _ @And)* { return binary(head, tail); }
And = head:Comparison tail:(_ @AndSign _ @Comparison)* { return binary(head, tail); }
Sum = head:Product tail:(_ @SumSign _ @Product)* { return binary(head, tail); }
Product = head:Unary tail:(_ @ProductSign _ @Unary)* { return binary(head, tail); }

Comparison = head:Sum tail:(_ @ComparisonSign _ @Sum)* seconds:Within? {
  const test = binary(head, tail);
  if (!seconds) return test;
  if (head.name !== 'read') error('“within” must follow a test of an entity or app variable.');
  return binary(test, [['&&', builtIn('isRecent', head.args[0], seconds)]]);
}

Arrow "an operator" = '=>'
WithinWord "an operator" = 'within' W
OrSign "an operator" = '||'
AndSign "an operator" = '&&'
SumSign "an operator" = @[+-] !'='
ProductSign "an operator" = [*/%]
ComparisonSign "an operator"
  = '<=>' / '<=' / '>=' / '><' / @'==' '='? / @'!=' '='? / @'<' ![<|] / '>'
  / @('eq' / 'neq' / 'like' / 'cmp') W !(_ '=')

Within = _ WithinWord _ amount:Sum _ unit:Period { return binary(amount, [['*', literal(unit)]]); }

Unary = signs:(@Sign _)* operand:Postfix {
  return signs.reduceRight((value, sign) => builtIn(sign, value), operand);
}
Sign "a value" = ('not' W / '!') { return 'not'; } / '-' { return 'negate'; }

Postfix = head:Primary tail:Suffix* { return tail.reduce((target, apply) => apply(target), head); }

// A bracket on a new line starts a new statement, since `;` may be left out.
Suffix
  = _ Dot _ name:Name args:(Blanks @Arguments)? {
      const at = offset();
      return (target) => args ? { type: 'operator', target, name, args, at } : builtIn('index', target, literal(name));
    }
  / Blanks &Bracket args:Arguments { const at = offset(); return (callee) => ({ type: 'call', callee, args, at }); }
  / key:(Blanks &Bracket '[' _ @Expression _ ']' / Path) { return (target) => builtIn('index', target, key); }

Dot "an operator" = '.'
Bracket "an operator" = [([{]
Path = &Bracket '{' _ @Expression _ '}'

Arguments = '(' _ @(@Argument _ (',' _ / &')' / ')' Never))* ')'
Argument = name:(@Name _ '=' ![=>] _)? value:Expression key:(_ &':' . _ @Expression)? {
  return key ? map([[value, key]]) : name ? { ...value, parameter: name } : value;
}

Primary
  = value:Number { return literal(value); }
  / value:Quoted { return { type: 'text', value, at: offset() }; }
  / Regex
  / '(' _ @Condition _ ')'
  / '[' _ items:(@Expression _ (',' _ / &']' / ']' Never))* ']' { return { type: 'array', items }; }
  / '{' _ entries:(@Entry _ (',' _)?)* '}' { return map(entries); }
  / &Name @(Function / Trail / Reference)

Entry = key:(BareKey / Expression) _ ':' _ value:Expression { return [key, value]; }
BareKey = !Variable name:Name &(_ ':' !(Name '(' [^()]* ')' _ ':')) { return { type: 'name', name, orText: true }; }

Function
  = 'function' _ parameters:Parameters _ '{' __ declarations:(@Declaration __)* result:FunctionResult {
      return { type: 'function', parameters, declarations, result };
    }
  / 'defaction' _ parameters:Parameters _ '{' __ defaults:('configure' W _ 'using' W _ @Options __)? body:RuleBody '}' {
      return { type: 'defaction', parameters, defaults: defaults ?? map([]), body };
    }
// After a failed declaration its text is not tried again as the result.
FunctionResult = !(Name _ '=' ![=>]) ('return' W _)? value:Expression? __ '}' { return value ?? literal(null); }
Parameters = '(' _ @(@Name _ (',' _)?)* ')'
Declaration = name:Name _ '=' ![=>] _ value:Expression { return { name, value }; }

Variable "an entity or app variable" = scope:('ent' / 'app') _ ':' _ name:Name { return literal(`${scope}:${name}`); }

Trail
  = 'current' W _ trail:Variable { return builtIn('history', trail, literal(0)); }
  / 'history' W _ back:(value:Number { return literal(value); } / Reference) _ trail:Variable {
      return builtIn('history', trail, back);
    }
  / 'seen' W _ first:Pattern _ other:(@('before' / 'after') W _ @Pattern _)? 'in' W _ trail:Variable seconds:Within? {
      if (!other) return builtIn('seen', trail, first, seconds ?? literal(null));
      return builtIn('seenInOrder', trail, ...(other[0] === 'before' ? [first, other[1]] : [other[1], first]));
    }
Pattern = value:String { return { type: 'text', value, at: offset() }; } / Regex / Reference

Reference
  = name:Variable { return builtIn('read', name); }
  / module:Name ':' name:Name args:(Blanks @Arguments)? {
      return { type: 'module', module, name, args: args ?? [], at: offset() };
    }
  / 'true' W { return literal(true); }
  / 'false' W { return literal(false); }
  / ('null' / 'undef') W { return literal(null); }
  / !(('then' / 'if' / 'with' / 'and' / 'or' / 'setting' / 'function' / 'defaction') W) name:Name {
      return { type: 'name', name };
    }

// `a = 1 and b = 2`
Options = head:Option tail:(_ ('and' W / ',' / 'with' W) _ @Option)* (_ 'and' W)? { return map([head, ...tail]); }
Option = name:(Name / String) _ '=' _ value:Expression { return [literal(name), value]; }
With = _ 'with' W _ @Options
