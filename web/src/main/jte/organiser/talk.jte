@import org.slotwise.formats.SpeakerList
@import java.math.BigDecimal
@import java.util.Optional
@import org.slotwise.model.Talk
@import org.slotwise.web.internal.store.Fingerprint
@import org.slotwise.web.internal.store.Outline
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param Outline outline
@param Optional<Talk> talk
@param boolean board = false
!{Talk shown = talk.orElse(Talk.of("new"));}
!{String required = shown.required().map(must -> must ? "yes" : "no").orElse("");}
@template.parts.page(frame = frame, content = @`
  <div class="stack narrow">
    <h1>${frame.title()}</h1>
    <form class="card stack" method="post" action="/organiser/talks/${talk.isPresent() ? "edit" : "new"}" data-guarded>
      <label>Title<input name="title" dir="auto" required value="${talk.map(Talk::title).orElse("")}"></label>
      <label>Speakers
        <input name="speakers" dir="auto" value="${SpeakerList.join(shown.speakers())}">
        <small>Separate them with semicolons or commas. Nobody is ever put in two places at once.</small>
      </label>
      <label>Abstract<textarea name="abstract" dir="auto" rows="6">${shown.description()}</textarea></label>
      <div class="fields">
        @template.parts.suggested("Track", "track", shown.track(), outline.conference().talks().stream().flatMap(other -> other.track().stream()))
        @template.parts.suggested("Type", "type", shown.type(), outline.conference().talks().stream().flatMap(other -> other.type().stream()))
        <label>Minutes<input name="minutes" type="number" min="1" placeholder="One slot" value="${Phrases.field(shown.minutes())}"></label>
        <label>Must it run?
          <select name="required">
            <option value="">If all talks fit</option>
            <option value="yes" selected="${required.equals("yes")}">Yes</option>
            <option value="no" selected="${required.equals("no")}">No</option>
          </select>
        </label>
      </div>
      <div class="fields broad">
        <label>Keywords<input name="keywords" dir="auto" value="${String.join("; ", shown.keywords())}"><small>Help to find talks like it. Separate them with semicolons.</small></label>
        <label>Tags<input name="tags" dir="auto" value="${String.join("; ", shown.tags())}"><small>A rule can name all talks with a tag.</small></label>
        <label>Session title<input name="heading" dir="auto" placeholder="Automatic" value="${shown.heading().orElse("")}"><small>Names the session that holds it.</small></label>
        <label>Group<input name="group" dir="auto" value="${shown.group().orElse("")}"><small>A group runs back to back in one room.</small></label>
        <label>Needs<input name="needs" dir="auto" value="${String.join("; ", shown.needs())}"><small>Features that its room must have.</small></label>
        <label>Most people admitted<input name="capacity" type="number" min="0" placeholder="As the room seats" value="${Phrases.field(shown.capacity())}"></label>
        <label>Changeover<input name="changeover" type="number" min="0" placeholder="As in the grid" value="${Phrases.field(shown.changeover())}"><small>Free minutes after it, with free start times.</small></label>
        <label>Stars elsewhere<input name="votes" type="number" min="0" step="any" value="${shown.votes().map(BigDecimal::toPlainString).orElse("")}"><small>A total that tells how popular it is.</small></label>
        <label>Id<input name="id" placeholder="Automatic" readonly="${talk.isPresent()}" value="${talk.map(Talk::id).orElse("")}"><small>Names it in files.</small></label>
      </div>
      <input type="hidden" name="position" value="${shown.position().map(BigDecimal::toPlainString).orElse("")}">
      <input type="hidden" name="seen" value="${talk.map(Fingerprint::of).orElse("")}">
      <input type="hidden" name="board" value="${String.valueOf(board)}">
      <div class="row">
        <button class="button primary">Save talk</button>
        <a class="button" href="${board ? Phrases.link("/organiser/board", "talk", shown.id()) : "/organiser/talks"}" data-discards>Cancel</a>
      </div>
    </form>
    @if(talk.isPresent())
      !{boolean withdrawn = outline.isWithdrawn(shown.id());}
      <form class="card row apart" method="post" action="/organiser/talks/withdraw">
        <p class="muted">${withdrawn ? "This talk is withdrawn. Restoring it brings back its votes." : "A withdrawn talk leaves the ballot and the board. You can restore it."}</p>
        <input type="hidden" name="id" value="${shown.id()}">
        <input type="hidden" name="board" value="${String.valueOf(board)}">
        <button class="button danger" name="withdrawn" value="${String.valueOf(!withdrawn)}">${withdrawn ? "Restore" : "Withdraw"}</button>
      </form>
    @endif
  </div>
`)
