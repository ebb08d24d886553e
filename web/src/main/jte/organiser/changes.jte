@import java.util.List
@import org.slotwise.timetable.Change
@param List<Change> changes
@if(changes.isEmpty())
  <p class="muted">No talk differs.</p>
@else
  <div class="capped" role="region" aria-label="Changes" tabindex="0">
    <ul id="changes" class="lines">
      @for(Change change : changes)
        <li>
          <div><b dir="auto">${change.talk().title()}</b><p class="muted">${change.places()}</p></div>
          <span class="pill ${change.kind() == Change.Kind.REMOVED ? "bad" : change.kind() == Change.Kind.ADDED ? "good" : change.kind() == Change.Kind.MOVED ? "warn" : ""}">${change.kind().label()}</span>
        </li>
      @endfor
    </ul>
  </div>
  @if(!Change.speakersToTell(changes).isEmpty())
    <p class="notice"><b>Speakers to tell:</b> ${String.join(", ", Change.speakersToTell(changes))}</p>
  @endif
@endif
