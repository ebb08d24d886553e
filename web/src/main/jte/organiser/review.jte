@import java.util.List
@import org.slotwise.model.Ballots
@import org.slotwise.model.Talk
@import org.slotwise.web.internal.planning.Upload
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.timetable.Tracks
@param Frame frame
@param String id
@param Upload upload
!{List<Talk> talks = upload.conference().talks();}
!{Ballots ballots = upload.conference().ballots();}
@template.parts.page(frame = frame, content = @`
  <form class="stack narrow" method="post" action="/organiser/files/apply">
    <h1>${frame.title()}</h1>
    <section class="card stack">
      <h2>Found ${String.join(", ", upload.brings())}</h2>
      @for(String note : upload.notes())<p class="muted">${note}</p>@endfor
      @if(upload.program().isEmpty() && !talks.isEmpty())
        <h3>The first talks</h3>
        <ul class="lines">
          @for(Talk talk : talks.subList(0, Math.min(4, talks.size())))
            <li>
              <div>${talk.title()}<p class="facts">@template.parts.facts(talk, Tracks.of(talks))</p></div>
              @if(!talk.id().equals(talk.title()))<span class="muted">${talk.id()}</span>@endif
            </li>
          @endfor
        </ul>
      @endif
      @if(ballots.size() > 0)
        <h3>The first ballots</h3>
        <ul class="lines">
          @for(int i = 0; i < Math.min(3, ballots.size()); i++)
            <li><p class="muted"><b>${ballots.attendee(i)}</b>: ${upload.sample(i)}</p></li>
          @endfor
        </ul>
      @endif
    </section>
    @template.parts.list("warn", "What gives way", upload.losses())
    <p class="muted">Ballots cast here and published versions always stay.</p>
    <input type="hidden" name="upload" value="${id}">
    <div class="row">
      <button class="button primary">Use these files</button>
      <a class="button" href="/organiser/files">Cancel</a>
    </div>
  </form>
`)
