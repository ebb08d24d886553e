@import java.util.List
@import java.util.Optional
@import org.slotwise.web.internal.board.Notice
@import org.slotwise.web.internal.planning.Plan
@import org.slotwise.web.internal.store.WorkingProgram
@import org.slotwise.web.internal.store.Version
@import org.slotwise.web.internal.organiser.Differences
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.text.Words
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param Plan plan
@param String site
@param List<Version> versions
@param Optional<Notice> broken
@param Optional<Differences> changes
@template.parts.page(frame = frame, content = @`
  <div class="stack tight">
    <h1>Publish</h1>
    <p class="lead">Attendees see only the latest version. Later edits reach them when you publish again.</p>
  </div>
  <div class="with-aside">
    <div class="stack roomy">
      @if(plan.program().placements().isEmpty())
        <section class="card stack empty">
          <h2>The board is empty</h2>
          <a class="button primary" href="/organiser/board">Make a program</a>
        </section>
      @else
        !{boolean same = changes.filter(found -> found.count() == 0).isPresent();}
        @if(broken.isPresent())
          <div class="capped" role="region" aria-label="Broken rules" tabindex="0">@template.organiser.board.notice(broken.get(), plan)</div>
        @endif
        <form class="card stack" method="post" action="/organiser/publish">
          <h2>${versions.isEmpty() ? "The first version" : "The board, compared with version " + versions.size()}</h2>
          @if(changes.isPresent())
            @template.organiser.changes(changes.get())
          @else
            <p class="muted">${Words.count(WorkingProgram.starts(plan.program()).size(), "talk")} on the board. Publishing turns the attendees' link into the program, where anyone can star talks for an itinerary.</p>
          @endif
          @if(broken.isPresent())
            <p class="muted">It cannot be published while it breaks a rule. Mend that on the <a href="/organiser/board">board</a>, by hand or with Repair.</p>
          @else
            <label>Note to attendees<input name="note" maxlength="300" placeholder="Optional"></label>
            <input type="hidden" name="revision" value="${plan.revision()}">
            <input type="hidden" name="number" value="${versions.size() + 1}">
            <div><button class="button ${same ? "" : "primary"}">Publish version ${versions.size() + 1}</button></div>
          @endif
        </form>
        <section class="card stack">
          <h2>Download the board</h2>
          @template.organiser.formats(plan.conference(), 0)
        </section>
      @endif
    </div>
    <div class="stack roomy">
      <section class="card stack tight">
        <h2>Versions</h2>
        @if(versions.isEmpty())<p class="muted">Nothing is published yet.</p>@endif
        <ul id="versions" class="lines">
          @for(Version version : versions)
            <li>
              <div>
                <a href="/organiser/publish/version?number=${version.number()}"><b>Version ${version.number()}</b></a>
                <p class="muted">${Phrases.moment(version.publishedAt(), version.outline())}@if(!version.note().isEmpty()) · ${version.note()}@endif</p>
              </div>
              @if(version.number() == versions.size())<a class="button small" href="/program">View live</a>@endif
            </li>
          @endfor
        </ul>
      </section>
      @if(!versions.isEmpty() && versions.get(0).timetable().clock().isDated())
        <section class="card stack">
          <h2>Feeds</h2>
          <p class="muted">They follow the latest version. pretalx's downstream plugin and schedule apps read the frab one.</p>
          @template.parts.link(id = "calendar-feed", label = "Calendar", link = site + "/program.ics")
          @template.parts.link(id = "frab-feed", label = "frab XML", link = site + "/program.xml")
        </section>
      @endif
      @if(!versions.isEmpty())
        <form class="card stack" method="post" action="/organiser/board/solve">
          <h2>Repair version ${versions.size()}</h2>
          <p class="muted">After a cancellation or a new rule, this finds the fewest moves that make it valid again, and puts the result on the board. To keep what you have changed there since, use the board's own Repair.</p>
          <label>Moves allowed
            <input name="max-moves" type="number" min="0" placeholder="As few as possible">
            <small>Allow some to buy more value.</small>
          </label>
          <input type="hidden" name="revision" value="${plan.revision()}">
          <input type="hidden" name="published" value="true">
          <div class="row">
            <button class="button" name="mode" value="repair">Repair</button>
            <button class="button" name="mode" value="keep_times">Change rooms only</button>
          </div>
        </form>
      @endif
    </div>
  </div>
`)
