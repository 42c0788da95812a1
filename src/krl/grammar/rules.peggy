Rule = 'rule' W _ name:Label _ state:('is' W _ @('active' / 'inactive' / 'test') _)? '{' __ rule:RuleContent '}' {
  return { ...rule, name, active: state !== 'inactive', at: offset() };
}

RuleContent = events:(@Select __)? loops:(@Loop __)* body:RuleBody {
  return { events: events ?? [{ domain: 'web', type: 'pageview', filters: [], names: [] }], loops, body };
}

Loop = 'foreach' W _ over:Expression names:Setting { return { over, names }; }

RuleBody = parts:(@RulePart __)* { return parts.flat(); }

RulePart
  = 'pre' _ '{' __ declarations:(@Declaration __)* '}' { return declarations.map((one) => ({ type: 'declare', ...one })); }
  / 'callbacks' _ '{' __ groups:(('success' / 'failure') _ '{' __ @(@Callback __)* '}' __)* '}' { return groups.flat(); }
  / Postlude
  / 'if' W _ test:Condition _ ('then' W _)? actions:Actions { return [{ type: 'if', test }, actions]; }
  / declaration:Declaration { return { type: 'declare', ...declaration }; }
  / !('if' W) @Actions

Actions
  = 'choose' W _ label:(!'{' @('(' _ @Expression _ ')' / Reference) _)? actions:Block {
      return { type: 'choose', label: label ?? undefined, actions };
    }
  / actions:(('every' W _)? @Block / action:Action { return [action]; }) { return { type: 'every', actions }; }

Block = '{' __ @(@Action __)* '}'

Action = label:(@Name (_ '=>' / ':' &[ \t\n]) _)? action:(Emit / Call) { return { ...action, label: label ?? undefined }; }

Emit = 'emit' W _ code:(Quoted / '(' _ @Quoted _ ')') { return { type: 'emit', code, at: offset() }; }

Call = name:$(Name (':' Name)?) _ args:Arguments names:Setting? options:With? later:Setting? {
  return { type: 'action', name, args, options: options ?? map([]), names: names ?? later ?? [], at: offset() };
}

Callback = event:('click' / 'change') W _ attribute:Name _ '=' _ value:String effect:(_ 'triggers' W _ @Change)? {
  return effect ? { type: 'callback', event, attribute, value, effect } : { type: 'every', actions: [] };
}

Postlude = when:('fired' / 'notfired' / 'always') _ then:Statements
  otherwise:(__ 'else' _ @Statements)? last:(__ 'finally' _ @Statements)? {
    const other = when === 'fired' ? 'notfired' : 'fired';
    return [[when, then], [other, otherwise], ['always', last]]
      .flatMap(([when, statements]) => statements ? { type: 'postlude', when, statements } : []);
  }

Statements = '{' __ @(@Statement __)* '}'

Statement = effect:(Change / Control) guard:(_ @Guard)? {
  return guard ? { type: 'conditional', test: guard, yes: effect, no: literal(null) } : effect;
}
Guard = 'if' W _ @Condition / 'on' W _ 'final' W { return builtIn('isFinal'); }

Place = name:Variable path:Path? { return [name, path ?? { type: 'array', items: [] }]; }

Change
  = 'set' W _ place:Place _ ('=' _)? value:(!StatementStart @Expression)? { return builtIn('set', ...place, value ?? literal(true)); }
  / 'clear' W _ place:Place { return builtIn('clear', ...place); }
  / 'mark' W _ trail:Variable value:(_ 'with' W _ @Expression)? { return builtIn('mark', trail, ...(value ? [value] : [])); }
  / 'forget' W _ pattern:Pattern _ 'in' W _ trail:Variable { return builtIn('forget', trail, pattern); }
  / place:Place _ sign:(':=' / '+=' / '-=' / '=') _ value:Expression from:(_ 'from' W _ @Expression)? {
      if (sign === ':=' || sign === '=') return builtIn('set', ...place, value);
      return builtIn('count', ...place, sign === '+=' ? value : builtIn('negate', value), from ?? literal(null));
    }

StatementStart
  = ('set' / 'clear' / 'mark') W _ Variable / ('forget' / 'raise' / 'last' / 'log' / 'on') W
  / Variable _ (':=' / '+=' / '-=')

Control
  = 'last' W { return builtIn('last'); }
  / 'log' W _ (Level _ !(';' / '}'))? value:Expression { return builtIn('log', value); }
  / 'error' W _ Level _ value:Expression { return builtIn('error', value); }
  / 'raise' W _ event:Raised target:(_ 'for' W _ @EventName)? attributes:Attributes {
      return builtIn('raise', ...event, attributes, target ?? literal(null));
    }
  / 'schedule' W _ Raised _ ('at' / 'repeat') W _ Expression Attributes Setting? {
      return { type: 'lacking', what: 'schedule', at: offset() };
    }

Level = ('error' / 'warn' / 'info' / 'debug') W
Raised = domain:Name _ 'event' W _ type:EventName { return [literal(domain), type]; }
Attributes = value:(With / _ 'attributes' W _ @Expression)? { return value ?? map([]); }
// A bare word is a variable if there is one, and otherwise the name itself.
EventName = value:Expression { return value.type === 'name' ? { ...value, orText: true } : value; }
