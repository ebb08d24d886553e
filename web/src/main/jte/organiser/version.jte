@import java.util.Optional
@import org.slotwise.web.internal.store.WorkingProgram
@import org.slotwise.web.internal.store.Version
@import org.slotwise.web.internal.organiser.Differences
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.text.Words
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param Version version
@param int since
@param String revision
@param Optional<Differences> changes
@template.parts.page(frame = frame, content = @`
  <div class="stack tight">
    <h1>${frame.title()}</h1>
    <p class="lead">Published ${Phrases.moment(version.publishedAt(), version.outline())}. ${version.note()}</p>
  </div>
  <div class="with-aside">
    <section class="card stack">
      @if(changes.isPresent())
        <h2>Changes since version ${since}</h2>
        @template.organiser.changes(changes.get())
      @else
        <h2>The first version</h2>
        <p class="muted">It holds ${Words.count(WorkingProgram.starts(version.program()).size(), "talk")}.</p>
      @endif
      @if(version.number() > 2)
        <form class="row" action="/organiser/publish/version">
          <input type="hidden" name="number" value="${version.number()}">
          <span class="muted">Compare with</span>
          @for(int earlier = 1; earlier < version.number(); earlier++)
            <button class="button small" name="since" value="${earlier}" disabled="${earlier == since}">Version ${earlier}</button>
          @endfor
        </form>
      @endif
    </section>
    <div class="stack roomy">
      <section class="card stack">
        <h2>Download</h2>
        @template.organiser.formats(version.outline().conference(), version.number())
      </section>
      <form class="card stack" method="post" action="/organiser/publish/restore">
        <h2>Go back to it</h2>
        <p class="muted">This replaces the board and its pins. Undo brings them back.</p>
        <input type="hidden" name="number" value="${version.number()}">
        <input type="hidden" name="revision" value="${revision}">
        <div><button class="button">Put it on the board</button></div>
      </form>
    </div>
  </div>
`)
