ruleset official-sources {
  meta {
    name "Official sources"
    author "Cardcase"
    description <<
      Marks the search results that come from governments, universities and treaty organisations.
    >>
    version "1.0"
  }

  dispatch {
    domain "www.google.com"
    domain "www.bing.com"
    domain "search.yahoo.com"
  }

  global {
    // Not everyone can register a name under these endings.
    kinds = [
      { "label": "Government", "ending": re/\.(gov|mil|(gov|gouv|go|gob|govt)\.[a-z]{2}|gc\.ca|europa\.eu)$/ },
      { "label": "University", "ending": re/\.(edu|(edu|ac)\.[a-z]{2})$/ },
      { "label": "Treaty organisation", "ending": re/\.int$/ }
    ];

    badge = function(result, data) {
      kind = kinds.filter(function(one) { data{"domain"}.match(one{"ending"}) }).head();
      kind => <<<span class="official-source">#{kind{"label"}}</span> >> | false
    };

    css <<
      .official-source {
        padding: 2px 8px;
        border-radius: 10px;
        background: #e2f6e8;
        color: #14632f;
        font: 600 12px system-ui, sans-serif;
      }
    >>
  }

  rule mark_results is active {
    select when web pageview "/search"
    annotate_search_results(badge) with name = "official" and height = "auto";
  }

  rule explain_once is active {
    select when web pageview "/search"
    if not ent:explained then
      notify("Official sources", "Results from governments and universities now have a green label.")
        with life = 8000;
    fired {
      set ent:explained;
    }
  }
}
