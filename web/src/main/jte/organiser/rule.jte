@import org.slotwise.model.Rule
@import org.slotwise.text.Words
@import org.slotwise.web.internal.organiser.RuleChoices
@import org.slotwise.web.internal.organiser.RuleWording
@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param Rule rule
@param String seen
@param RuleChoices choices
!{RuleWording wording = RuleWording.of(rule.kind());}
!{Rule.Operand target = rule.kind().target();}
!{RuleChoices.Picker targets = choices.targets(rule);}
!{String typed = String.join("; ", targets.typed());}
!{boolean alwaysSoft = rule.kind() == Rule.Kind.CAPACITY;}
@template.parts.page(frame = frame, script = "picker", content = @`
  <div class="stack narrow">
    <div class="stack tight">
      <h1>${frame.title()}</h1>
      <p class="lead">${wording.purpose()}</p>
    </div>
    <form class="card stack roomy" method="post" action="/organiser/rules/save" data-guarded>
      @template.organiser.picker("Who or what…", "subject", choices.subjects(rule))
      @if(!targets.offered().isEmpty())
        @template.organiser.picker("…" + wording.verb() + (target == Rule.Operand.OPTIONAL_TALKS ? " these or, if none is ticked, each other" : ""), "target", targets, target.equals(Rule.Operand.START))
      @endif
      @if(target == Rule.Operand.MINUTES || target == Rule.Operand.COUNT)
        <label>…${wording.verb()} this many ${wording.unit()}<input name="target" inputmode="numeric" required value="${typed}"></label>
      @elseif(target == Rule.Operand.NOTHING)
        <p><b>…${wording.verb()}.</b></p>
      @elseif(target == Rule.Operand.START)
        <label>Or a date and time<input name="times" value="${typed}"><small>Such as 2027-05-01T14:00.</small></label>
      @elseif(target == Rule.Operand.TIMES || !typed.isEmpty())
        <label>Or dates and times
          <input name="times" value="${typed}">
          <small>Such as 2027-05-01, 09:00/12:00 or 09:00/17:00 America/Los_Angeles, separated by semicolons.</small>
        </label>
      @endif
      @if(!wording.breach().isEmpty())
        <label>Cost for each ${wording.breach()}
          <input name="cost" type="number" min="0" step="any" placeholder="${alwaysSoft ? "1" : "None: it is never broken"}" value="${rule.cost().map(Words::plain).orElse("")}">
          <small>With a cost, a solve may break the rule where that is worth more. One "Interested" is worth 1.</small>
        </label>
      @endif
      <input type="hidden" name="kind" value="${rule.kind().toString()}">
      <input type="hidden" name="seen" value="${seen}">
      <div class="row">
        <button class="button primary">Save rule</button>
        <a class="button" href="/organiser/rules" data-discards>Cancel</a>
        @if(!seen.isEmpty())
          <button class="button danger" formaction="/organiser/rules/remove" formnovalidate>Remove rule</button>
        @endif
      </div>
    </form>
  </div>
`)
