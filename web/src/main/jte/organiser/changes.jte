@import java.util.List
@import org.slotwise.timetable.Change
@import org.slotwise.web.internal.organiser.Differences
@import org.slotwise.web.internal.view.Phrases
@param Differences changes
@if(changes.count() == 0)
  <p class="muted">Nothing differs.</p>
@else
  <div class="capped" role="region" aria-label="Changes" tabindex="0">
    <ul id="changes" class="lines">
      @for(String other : changes.others())<li><p>${other}</p></li>@endfor
      @for(Change change : changes.talks())
        <li>
          <div><b dir="auto">${change.talk().title()}</b><p class="muted">${change.places()}</p></div>
          <span class="pill ${change.kind() == Change.Kind.REMOVED ? "bad" : change.kind() == Change.Kind.ADDED ? "good" : change.kind() == Change.Kind.MOVED ? "warn" : ""}">${change.kind().label()}</span>
        </li>
      @endfor
    </ul>
  </div>
  !{List<String> speakers = Change.speakersToTell(changes.talks());}
  @if(!speakers.isEmpty())
    <p class="notice capped" tabindex="0"><b>Speakers to tell:</b> ${Phrases.names(speakers)}</p>
  @endif
@endif
