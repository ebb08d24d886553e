@import org.slotwise.timetable.Day
@import org.slotwise.timetable.Event
@import java.util.Map
@import org.slotwise.model.Program
@import org.slotwise.web.internal.store.Outline
@import org.slotwise.timetable.Timetable
@import org.slotwise.timetable.Tracks
@import org.slotwise.text.Words
@param Outline outline
@param Program program
@param Map<String, Integer> scores
!{Tracks tracks = outline.tracks();}
@for(Day day : Timetable.of(outline.conference(), program).days())
  <section class="stack" data-section>
    <h2 class="${day.heading().isEmpty() ? "unseen" : "day"}">${day.heading().isEmpty() ? "Talks" : day.heading()}</h2>
    @for(Day.Period period : day.periods().stream().filter(row -> !row.starting().isEmpty()).toList())
      <div class="period" data-section>
        <h3>${period.label()}</h3>
        <ul class="card entries">
          @for(Event entry : period.starting())
            !{int score = scores.getOrDefault(entry.talk().id(), 0);}
            <li class="entry stack tight" data-item data-score="${score}" data-track="${entry.talk().track().orElse(null)}">
              <p class="title" data-searched>${entry.talk().title()}</p>
              <p class="facts">
                <span class="room" data-searched>${Words.room(entry.room())}</span>
                @if(!entry.when().equals(period.label()))<span>${entry.when()}</span>@endif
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
