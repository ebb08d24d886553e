@import org.slotwise.model.Talk
@import org.slotwise.timetable.Tracks
@param Talk talk
@param Tracks tracks
@param int score
@param boolean open
@param boolean offersMore
<li class="card talk" data-item data-talk="${talk.id()}" data-score="${score}" data-track="${talk.track().orElse(null)}">
<div class="stack tight"><h2 dir="auto" data-searched>${talk.title()}</h2><p class="facts">@template.parts.facts(talk, tracks)</p>@template.parts.abstract(talk)</div>
<div class="choices" role="group" aria-label="${talk.title()}">
<button class="button" data-gives="1" aria-pressed="${String.valueOf(score == 1)}" disabled="${!open}">Interested</button>
<button class="button" data-gives="2" aria-pressed="${String.valueOf(score == 2)}" disabled="${!open}">Must see</button>
@if(offersMore)<button class="more">More like this</button>@endif
</div>
</li>
