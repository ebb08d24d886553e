@import org.slotwise.model.Talk
@param Talk talk
@if(!talk.description().isEmpty())
  <details><summary>Abstract</summary><p class="abstract" dir="auto" data-searched>${talk.description()}</p></details>
@endif
