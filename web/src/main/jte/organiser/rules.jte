@import java.util.List
@import org.slotwise.model.Rule
@import org.slotwise.web.internal.organiser.RuleChoices
@import org.slotwise.web.internal.organiser.RuleWording
@import org.slotwise.web.internal.store.Fingerprint
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.text.Words
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param List<Rule> rules
@param RuleChoices choices
@template.parts.page(frame = frame, content = @`
  <div class="stack tight">
    <h1>Rules</h1>
    <p class="lead">A solve never breaks a rule, unless it has a cost. No speaker is ever in two places at once; that needs no rule.</p>
  </div>
  <div class="with-aside">
    <section class="card stack tight">
      <h2>${rules.isEmpty() ? "No rules yet" : Words.count(rules.size(), "rule")}</h2>
      @if(rules.isEmpty())<p class="muted">Any talk may take any place that it fits.</p>@endif
      <ul id="rules" class="lines">
        @for(Rule rule : rules)
          !{RuleWording wording = RuleWording.of(rule.kind());}
          !{String targets = choices.targets(rule).words(RuleWording.joiner(rule.kind()));}
          <li>
            <p><b>${choices.subjects(rule).words(", ")}</b> ${wording.verb()} <b>${targets}</b> ${targets.isEmpty() && rule.kind().target() == Rule.Operand.OPTIONAL_TALKS ? "each other" : wording.unit()}</p>
            @if(rule.cost().isPresent())<span class="pill" title="For each ${wording.breach()}">Cost ${Words.number(rule.cost().get())}</span>@endif
            <a class="button small" href="${Phrases.link("/organiser/rules/edit", "rule", Fingerprint.of(rule))}">Edit</a>
          </li>
        @endfor
      </ul>
    </section>
    <section class="card stack tight">
      <h2>Add a rule</h2>
      <ul class="lines kinds">
        @for(Rule.Kind kind : Rule.Kind.values())
          <li>
            <div>
              <a class="kind" href="/organiser/rules/new?kind=${kind.toString()}"><b>${RuleWording.of(kind).name()}</b></a>
              <p class="muted">${RuleWording.of(kind).purpose()}</p>
            </div>
          </li>
        @endfor
      </ul>
    </section>
  </div>
`)
