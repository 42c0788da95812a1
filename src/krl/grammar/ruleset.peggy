// A whole ruleset, or as manuals print them, its inside or the inside of one rule.
File
  = __ @(
      'ruleset' W _ rid:(@Label _)? '{' __ items:Items '}' __ { return { rid: rid ?? '', items }; }
    / &BlockStart items:Items { return { rid: '', items }; }
    / !('ruleset' W / BlockStart) &. rule:RuleContent {
        return { rid: '', items: [{ type: 'rule', ...rule, name: 'main', active: true, at: 0 }] };
      }
  )

BlockStart = 'rule' W / ('meta' / 'dispatch' / 'global') _ '{'

Items = blocks:(@RulesetBlock __)* { return blocks.flat(); }

RulesetBlock
  = 'meta' _ '{' __ @(@Meta __)* '}'
  / 'dispatch' _ '{' __ @(@Dispatch __ (',' __)?)* '}'
  / 'global' _ '{' __ @(@Global __)* '}'
  / rule:Rule { return { type: 'rule', ...rule }; }

Meta
  = 'key' 's'? W _ name:Name _ value:KeyValue { return { type: 'key', name, value }; }
  / 'use' W _ kind:('javascript' / 'css') W _ 'resource' W _ name:Label {
      return { type: 'use', what: `the ${kind} resource ${name}`, at: offset() };
    }
  / 'use' W _ 'module' W _ name:Label (_ 'version' W _ String)? (_ 'alias' W _ Name)? With? {
      return { type: 'use', what: `the module ${name}`, at: offset() };
    }
  / (
      ('provide' / 'share') 's'? W _ ('keys' W _ Names _ 'to' W _)? Names
    / 'configure' W _ 'using' W _ Options
    / 'authz' W _ 'require' W _ 'user'
    / 'errors' W _ 'to' W _ Label (_ 'version' W _ String)?
    / Name _ ('on' / 'off') W
  ) { return { type: 'ignored' }; }
  / name:Name _ value:Quoted { return { type: 'meta', name, value }; }

Names = Label (_ ',' _ Label)*

// A key's digits stay text, since there can be more of them than a number holds.
KeyValue
  = KeyText
  / '{' _ pairs:(@(String / Name) _ ':' _ @(KeyText / KeyList) _ (',' _)?)* '}' { return Object.fromEntries(pairs); }
KeyText = Quoted / $Number
KeyList = '[' _ @(@KeyText _ (',' _)?)* ']'

Dispatch = kind:('domain' / 'iframe') W _ name:String (_ '->' _ String)? {
  return kind === 'domain' ? { type: 'domain', name, at: offset() } : { type: 'use', what: 'iframe', at: offset() };
}

Global
  = Emit
  / 'css' W _ text:Quoted { return { type: 'css', text }; }
  / type:('dataset' / 'datasource') W _ name:Name _ format:(':' _ @Name _)? '<-' _ address:String seconds:Cachable? {
      return { type, name, format: (format ?? 'JSON').toUpperCase(), address, seconds: seconds ?? 0, at: offset() };
    }
  / declaration:Declaration { return { type: 'declare', ...declaration }; }

Cachable = _ ('cachable' / 'cacheable') W time:(_ 'for' W _ @Number _ @Period)? {
  return time ? time[0] * time[1] : SECONDS.day;
}
