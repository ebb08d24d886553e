@import java.util.List
@import java.util.Map
@import java.util.Optional
@import org.slotwise.model.Program
@import org.slotwise.model.Talk
@import org.slotwise.web.internal.store.Version
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.timetable.Timetable
@param Frame frame
@param Version version
@param Program way
@param Map<String, Integer> scores
@param List<Talk> missed
@param Optional<String> feed
!{Timetable timetable = version.timetable();}
@template.parts.page(frame = frame, content = @`
  @template.attendee.heading(frame, version, feed)
  <p class="lead">Your best choice at each time, with the fewest changes of room.</p>
  <div id="way" class="stack roomy">
    @template.attendee.timetable(version.outline(), way, scores)
  </div>
  @if(!missed.isEmpty())
    <section class="stack">
      <h2 class="day">Your other choices</h2>
      <ul class="card entries">
        @for(Talk talk : missed)
          <li class="entry">
            <p class="title">${talk.title()}</p>
            <p class="muted">${timetable.event(talk.id()).map(event -> "Clashes with your itinerary: " + event.place()).orElse("Not in the program")}</p>
          </li>
        @endfor
      </ul>
    </section>
  @endif
`)
