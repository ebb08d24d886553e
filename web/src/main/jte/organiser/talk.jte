@import java.math.BigDecimal
@import java.util.Optional
@import org.slotwise.model.Talk
@import org.slotwise.web.internal.store.Fingerprint
@import org.slotwise.web.internal.store.Outline
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.web.internal.view.Tracks
@import org.slotwise.web.internal.view.Words
@param Frame frame
@param Outline outline
@param Optional<Talk> talk
!{String required = talk.flatMap(Talk::required).map(must -> must ? "yes" : "no").orElse("");}
@template.parts.page(frame = frame, content = @`
  <div class="stack narrow">
    <h1>${frame.title()}</h1>
    <form class="card stack" method="post" action="/organiser/talks/${talk.isPresent() ? "edit" : "new"}">
      <label>Title<input name="title" required value="${talk.map(Talk::title).orElse("")}"></label>
      <label>Speakers
        <input name="speakers" value="${talk.map(t -> String.join("; ", t.speakers())).orElse("")}">
        <small>Separate them with semicolons. Nobody is ever put in two places at once.</small>
      </label>
      <label>Abstract<textarea name="abstract" rows="5">${talk.map(Talk::description).orElse("")}</textarea></label>
      <div class="fields">
        <label>Track<input name="track" list="tracks" value="${talk.flatMap(Talk::track).orElse("")}"></label>
        <label>Minutes<input name="minutes" type="number" min="1" placeholder="One slot" value="${talk.map(t -> Words.field(t.minutes())).orElse("")}"></label>
        <label>Must it run?
          <select name="required">
            <option value="">If all talks fit</option>
            <option value="yes" selected="${required.equals("yes")}">Yes</option>
            <option value="no" selected="${required.equals("no")}">No</option>
          </select>
        </label>
      </div>
      <datalist id="tracks">
        @for(String track : Tracks.of(outline).names())<option value="${track}"></option>@endfor
      </datalist>
      <div class="fields">
        <label>Group<input name="group" value="${talk.flatMap(Talk::group).orElse("")}"><small>Runs back to back in one room.</small></label>
        <label>Needs<input name="needs" value="${talk.map(t -> String.join("; ", t.needs())).orElse("")}"><small>Features its room must have.</small></label>
        <label>Id<input name="id" placeholder="Automatic" readonly="${talk.isPresent()}" value="${talk.map(Talk::id).orElse("")}"><small>Names it in files.</small></label>
      </div>
      <input type="hidden" name="position" value="${talk.flatMap(Talk::position).map(BigDecimal::toPlainString).orElse("")}">
      <input type="hidden" name="seen" value="${talk.map(Fingerprint::of).orElse("")}">
      <div class="row">
        <button class="button primary">Save talk</button>
        <a class="button" href="/organiser/talks">Cancel</a>
      </div>
    </form>
    @if(talk.isPresent())
      !{boolean withdrawn = outline.isWithdrawn(talk.get().id());}
      <form class="card row apart" method="post" action="/organiser/talks/withdraw">
        <p class="muted">${withdrawn ? "This talk is withdrawn. Restoring it brings back its votes." : "A withdrawn talk leaves the ballot and the board. You can restore it."}</p>
        <input type="hidden" name="id" value="${talk.get().id()}">
        <button class="button danger" name="withdrawn" value="${String.valueOf(!withdrawn)}">${withdrawn ? "Restore" : "Withdraw"}</button>
      </form>
    @endif
  </div>
`)
