@import java.util.Map
@import org.slotwise.model.Program
@import org.slotwise.web.internal.store.Outline
@import org.slotwise.web.internal.view.Times
@import org.slotwise.web.internal.view.Timetable
@import org.slotwise.web.internal.view.Tracks
@import org.slotwise.web.internal.view.Words
@param Outline outline
@param Program program
@param Map<String, Integer> scores
!{Tracks tracks = Tracks.of(outline);}
@for(Timetable.Day day : Timetable.of(outline, program).days())
  <section class="stack" data-section>
    <h2 class="${day.heading().isEmpty() ? "unseen" : "day"}">${day.heading().isEmpty() ? "Talks" : day.heading()}</h2>
    @for(Timetable.Period period : day.periods())
      <div class="period" data-section>
        <h3>${Times.span(period.slot())}</h3>
        <ul class="card entries">
          @for(Timetable.Entry entry : period.entries())
            !{int score = scores.getOrDefault(entry.talk().id(), 0);}
            <li class="entry stack tight" data-item data-score="${score}" data-track="${entry.talk().track().orElse(null)}">
              <p class="title" data-searched>${entry.talk().title()}</p>
              <p class="facts">
                <span class="room" data-searched>${Words.room(entry.room())}</span>
                @if(!entry.until().isEmpty())<span>${entry.until()}</span>@endif
                @template.parts.facts(entry.talk(), tracks)
                @if(score > 0)<span class="pill">${score == 1 ? "Interested" : "Must see"}</span>@endif
              </p>
              @template.parts.abstract(entry.talk())
            </li>
          @endfor
        </ul>
      </div>
    @endfor
  </section>
@endfor
