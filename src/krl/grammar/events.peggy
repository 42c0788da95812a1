Select
  = 'select' W _ @(
      'using' W _ pattern:EventPattern names:Setting? {
        return [{ domain: 'web', type: 'pageview', filters: [['url', pattern]], names: names ?? [] }];
      }
    / 'when' W _ @Events
  )

// Any one of the list selects the rule.
Events = Enter @EventList Leave / GiveUp

EventList
  = head:EventGroup tail:(_ @('or' / 'and' / 'before' / 'then' / 'after') W !(_ '(' _ Quoted) _ @EventGroup)* timed:Within? {
      const other = tail.find(([word]) => word !== 'or')?.[0] ?? (timed && 'within');
      return other ? [{ lacking: other, at: offset() }] : [...head, ...tail.flatMap(([, events]) => events)];
    }

EventGroup = events:EventPrimary between:(_ ('not' W _)? 'between' _ EventArguments)? {
  return between ? [{ lacking: 'between', at: offset() }] : events;
}

EventArguments = '(' _ (Events _ (',' _)?)+ ')'

EventPrimary
  = '(' _ @Events _ ')'
  / word:('repeat' / 'count' / 'any') W _ Number _ EventArguments (_ ('min' / 'max' / 'sum' / 'avg' / 'push') _ Parameters)? {
      return [{ lacking: word, at: offset() }];
    }
  / kind:EventKind first:(_ @EventPattern)? on:(_ 'on' W _ @EventPattern)? filters:(_ @Filter)*
    names:Setting? where:(_ 'where' W _ @Expression)? later:Setting? {
      const onElement = first && kind.type !== 'pageview';
      const url = onElement ? on : first;
      return [{
        ...kind,
        element: onElement ? first.source : undefined,
        filters: [...(url ? [['url', url]] : []), ...filters],
        names: names ?? later ?? [],
        where: where ?? undefined,
      }];
    }

EventKind
  = type:'pageview' W { return { domain: 'web', type }; }
  / type:('click' / 'dblclick' / 'submit' / 'change' / 'update') W &(_ String) { return { domain: 'web', type }; }
  / domain:Name _ (':' _)? type:Name { return { domain, type }; }

Filter = !(('emit' / 'foreach' / 'if' / 'where') W) @Name _ @EventPattern

EventPattern = source:String { return { type: 'regex', source, flags: '', at: offset() }; } / Regex

Setting = _ 'setting' _ @Parameters
