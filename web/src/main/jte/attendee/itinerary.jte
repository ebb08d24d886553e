@import java.util.List
@import java.util.Optional
@import org.slotwise.model.Talk
@import org.slotwise.text.Words
@import org.slotwise.timetable.Day
@import org.slotwise.timetable.Event
@import org.slotwise.timetable.Timetable
@import org.slotwise.timetable.Tracks
@import org.slotwise.web.internal.store.Version
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param Version version
@param Timetable way
@param List<Talk> missed
@param Optional<String> feed
!{Tracks tracks = version.outline().tracks();}
@template.parts.page(frame = frame, content = @`
  <div class="stack">
    <h1>${frame.title()}</h1>
    <p class="lead">The best of your choices that you can see whole, with the fewest changes of room, and any talk that runs alone. Star talks in the <a href="/program">program</a> to change it.</p>
    @if(!version.note().isEmpty())<p class="notice" dir="auto">${version.note()}</p>@endif
    @if(feed.isPresent())
      <details class="screen-only">
        <summary>Add to your calendar</summary>
        <div class="card stack">
          <p class="muted">A calendar that subscribes to this link follows your stars and every new version.</p>
          @template.parts.link(id = "feed", label = "Calendar link", link = feed.get())
          <div class="row">
            <a class="button small" href="${feed.get().replaceFirst("https?", "webcal")}">Subscribe</a>
            <a class="button small" href="${feed.get()}" download>Download once</a>
          </div>
        </div>
      </details>
    @endif
  </div>
  <div id="way" class="stack roomy">
    @for(Day day : way.days())
      @if(!day.events().isEmpty())
        <section class="stack">
          <h2 class="${day.heading().isEmpty() ? "unseen" : "day"}">${day.heading().isEmpty() ? "Talks" : day.heading()}</h2>
          <ul class="card entries">
            @for(Event event : day.events())
              <li class="entry">
                <p class="when">${event.when()}<span class="room" dir="auto">${Words.room(event.room())}</span></p>
                <div class="stack tight">
                  <p class="title" dir="auto">${event.talk().title()}</p>
                  <p class="facts">@template.parts.facts(event.talk(), tracks)</p>
                  @template.parts.abstract(event.talk())
                </div>
              </li>
            @endfor
          </ul>
        </section>
      @endif
    @endfor
  </div>
  @if(!missed.isEmpty())
    <section class="stack">
      <h2 class="day">Your other choices</h2>
      <ul class="card entries">
        @for(Talk talk : missed)
          <li class="entry other">
            <p class="title" dir="auto">${talk.title()}</p>
            <p class="muted">${version.timetable().event(talk.id()).map(event -> (talk.capacity().isPresent() ? "Full, or clashes" : "Clashes") + " with your itinerary: " + event.place()).orElse("Not in the program")}</p>
          </li>
        @endfor
      </ul>
    </section>
  @endif
  <p class="muted">Version ${version.number()}, published ${Phrases.moment(version.publishedAt(), version.outline())}</p>
`)
