@import java.util.Map
@import org.slotwise.model.Talk
@import org.slotwise.web.internal.store.Outline
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.timetable.Tracks
@import org.slotwise.text.Words
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param Outline outline
@param Tracks tracks
@param Map<String, Long> votes
!{boolean hasIds = outline.conference().talks().stream().anyMatch(talk -> !talk.id().equals(talk.title()));}
!{boolean timed = outline.conference().talks().stream().anyMatch(talk -> talk.minutes().isPresent());}
@template.parts.page(frame = frame, content = @`
  @if(outline.conference().talks().isEmpty())
    <section class="card stack empty">
      <h1>No talks yet</h1>
      <p class="lead">Upload a table of talks, or an export from pretalx or Sessionize. Or add them one by one.</p>
      <div class="row">
        <a class="button primary" href="/organiser/files">Upload talks</a>
        <a class="button" href="/organiser/talks/new">Add a talk</a>
      </div>
    </section>
  @else
    <div class="row apart">
      <h1>${Words.count(outline.offeredTalks().size(), "talk")}</h1>
      <a class="button primary" href="/organiser/talks/new">Add a talk</a>
    </div>
    @template.parts.filter(tracks)
    <div class="card sheet">
      <table data-filtered>
        <thead>
          <tr><th>Talk</th>@if(hasIds)<th class="wide-only">Id</th>@endif@if(timed)<th class="number wide-only">Minutes</th>@endif@if(!votes.isEmpty())<th class="number">Votes</th>@endif</tr>
        </thead>
        <tbody>
          @for(Talk talk : outline.conference().talks())
            <tr data-item data-track="${talk.track().orElse(null)}">
              <td>
                <a href="${Phrases.link("/organiser/talks/edit", "id", talk.id())}" dir="auto" data-searched>${talk.title()}</a>
                @if(outline.isWithdrawn(talk.id()))<span class="pill warn" data-searched>Withdrawn</span>@endif
                <p class="facts">@template.parts.facts(talk, tracks)</p>
              </td>
              @if(hasIds)<td class="muted wide-only" data-searched>${talk.id()}</td>@endif
              @if(timed)<td class="number wide-only">${Phrases.field(talk.minutes())}</td>@endif
              @if(!votes.isEmpty())<td class="number">${Words.number(votes.getOrDefault(talk.id(), 0L))}</td>@endif
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
`)
