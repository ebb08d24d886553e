@import java.util.List
@import org.slotwise.model.Rule
@import org.slotwise.web.internal.organiser.RuleChoices
@import org.slotwise.web.internal.organiser.RuleWording
@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param Rule rule
@param String seen
@param RuleChoices choices
!{RuleWording wording = RuleWording.of(rule.kind());}
@template.parts.page(frame = frame, content = @`
  <div class="stack narrow">
    <div class="stack tight">
      <h1>${frame.title()}</h1>
      <p class="lead">${wording.purpose()}</p>
    </div>
    <form class="card stack" method="post" action="/organiser/rules/save">
      <label>${rule.kind() == Rule.Kind.UNAVAILABLE ? "Speaker, room or talk" : "Talk"}
        <select name="subject" required>
          <option value="">Choose…</option>
          @for(var group : choices.subjects(rule.kind()).entrySet())
            <optgroup label="${group.getKey()}">
              @for(RuleChoices.Choice choice : group.getValue())
                <option value="${choice.value()}" selected="${choice.isAmong(List.of(rule.subject()))}">${choice.label()}</option>
              @endfor
            </optgroup>
          @endfor
        </select>
      </label>
      @if(!choices.targets(rule.kind()).isEmpty())
        <fieldset>
          <legend>…${wording.verb()}</legend>
          <div class="picks">
            @for(RuleChoices.Choice choice : choices.targets(rule.kind()))
              <label class="check"><input type="${rule.kind() == Rule.Kind.PIN ? "radio" : "checkbox"}" name="target" value="${choice.value()}" checked="${choice.isAmong(rule.targets())}">${choice.label()}</label>
            @endfor
          </div>
        </fieldset>
      @endif
      @if(rule.kind() == Rule.Kind.UNAVAILABLE || !choices.typedTargets(rule).isEmpty())
        <label>Or dates and times
          <input name="times" value="${choices.typedTargets(rule)}">
          <small>Such as 2027-05-01, 09:00/12:00 or 2027-05-01T14:00/2027-05-02T10:00, separated by semicolons.</small>
        </label>
      @endif
      <input type="hidden" name="kind" value="${rule.kind().toString()}">
      <input type="hidden" name="seen" value="${seen}">
      <div class="row">
        <button class="button primary">Save rule</button>
        <a class="button" href="/organiser/rules">Cancel</a>
        @if(!seen.isEmpty())
          <button class="button danger" formaction="/organiser/rules/remove" formnovalidate>Remove rule</button>
        @endif
      </div>
    </form>
  </div>
`)
