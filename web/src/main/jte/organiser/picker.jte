@import org.slotwise.web.internal.organiser.RuleChoices
@param String legend
@param String name
@param RuleChoices.Picker picker
@param boolean single = false
<fieldset class="picker" data-picker>
  <legend>${legend}</legend>
  <p class="row chips"></p>
  @if(picker.offered().size() > 8)
    <input type="search" placeholder="Search" aria-label="Search: ${legend}" autocomplete="off">
  @endif
  <div class="picks">
    @for(RuleChoices.Choice choice : picker.offered())
      <label class="check"><input type="${single ? "radio" : "checkbox"}" name="${name}" value="${choice.value()}" checked="${picker.chosen().contains(choice)}"><bdi>${choice.label()}</bdi><small class="sort">${choice.sort()}</small></label>
    @endfor
    @if(name.equals("subject"))
      @for(String other : picker.typed())
        <label class="check"><input type="checkbox" name="${name}" value="${other}" checked><bdi>${other}</bdi></label>
      @endfor
    @endif
  </div>
  <p class="muted" role="status"></p>
</fieldset>
