@import org.slotwise.web.internal.view.Changes
@param Changes changes
@if(changes.list().isEmpty())
  <p class="muted">No talk differs.</p>
@else
  <div class="capped" role="region" aria-label="Changes" tabindex="0">
    <ul id="changes" class="lines">
      @for(Changes.Change change : changes.list())
        <li>
          <div><b>${change.talk().title()}</b><p class="muted">${change.places()}</p></div>
          <span class="pill ${change.kind().tone()}">${change.kind().label()}</span>
        </li>
      @endfor
    </ul>
  </div>
  @if(!changes.speakersToTell().isEmpty())
    <p class="notice"><b>Speakers to tell:</b> ${String.join(", ", changes.speakersToTell())}</p>
  @endif
@endif
