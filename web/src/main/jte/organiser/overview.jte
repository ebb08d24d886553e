@import org.slotwise.web.internal.store.Outline
@import java.time.ZoneId
@import java.util.List
@import java.util.Optional
@import org.slotwise.model.Conference
@import org.slotwise.web.internal.organiser.Step
@import org.slotwise.web.internal.store.Fingerprint
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param Outline outline
@param List<Step> steps
@param String link
@param String secretLink
!{Conference conference = outline.conference();}
!{Optional<Step> next = steps.stream().filter(step -> !step.done() && !step.path().endsWith("voting")).findFirst();}
@template.parts.page(frame = frame, content = @`
  <h1>Overview</h1>
  <div class="with-aside">
    <div class="stack roomy">
      @if(conference.talks().isEmpty())
        <form class="card stack" method="post" action="/organiser/files" enctype="multipart/form-data">
          <div class="stack tight">
            <h2>Start from the file you have</h2>
            <p class="muted">A sheet of talks, votes from a form, an export from pretalx or Sessionize, or a published schedule. One is enough for a first draft.</p>
          </div>
          <input type="file" name="files" aria-label="Files to upload" multiple required data-sends>
          <noscript><button class="button primary">Read the files</button></noscript>
        </form>
      @endif
      <section class="card stack tight">
        <h2>From talks to a program</h2>
        <ol class="lines steps">
          @for(Step step : steps)
            <li class="${step.done() ? "done" : null}">
              <div><h3>${step.name()}</h3><p class="muted">${step.state()}</p></div>
              <a class="button ${next.equals(Optional.of(step)) ? "primary" : ""}" href="${step.path()}">${step.action()}</a>
            </li>
          @endfor
        </ol>
      </section>
      <section class="card">
        @template.parts.link(id = "attendee-link", label = "Attendees' link", link = link)
      </section>
    </div>
    <div class="stack roomy">
      <form class="card stack" method="post" action="/organiser/details" data-guarded>
        <h2>Conference</h2>
        <label>Name<input name="name" value="${conference.title()}" placeholder="Shown to attendees"></label>
        <label>Time zone
          <input name="time-zone" list="zones" value="${conference.timeZone().map(ZoneId::getId).orElse("")}" placeholder="Such as Europe/Paris">
        </label>
        <datalist id="zones">
          @for(String zone : ZoneId.getAvailableZoneIds().stream().filter(id -> id.contains("/")).sorted().toList())<option value="${zone}"></option>@endfor
        </datalist>
        <label>Expected attendance
          <input name="attendance" type="number" min="1" value="${Phrases.field(conference.attendance())}">
          <small>Audiences are scaled to it, to choose rooms. It also says how many did not vote.</small>
        </label>
        <fieldset>
          <legend>Whom is the program for?</legend>
          <label class="check described"><input type="radio" name="for" value="everyone" checked="${outline.isForEveryone()}"><span>Everyone<small>Sessions hold together, and those who did not vote are served too.</small></span></label>
          <label class="check described"><input type="radio" name="for" value="voters" checked="${!outline.isForEveryone()}"><span>The voters<small>The most of their wishes, whatever ends up side by side.</small></span></label>
        </fieldset>
        <input type="hidden" name="seen" value="${Fingerprint.ofDetails(outline)}">
        <div><button class="button">Save details</button></div>
      </form>
      <form class="card stack" method="post" action="/organiser/access/leave">
        <h2>Access</h2>
        <p class="muted">Anyone with the organiser's link can change everything. Share it with care.</p>
        <details>
          <summary>Show the organiser's link</summary>
          @template.parts.link(id = "organiser-link", label = "Organiser's link", link = secretLink)
        </details>
        <div class="row">
          <button class="button small">Sign out</button>
          <button class="button small danger" formaction="/organiser/access/replace" data-confirm="Every other organiser will need the new link. Go on?">Replace the link</button>
        </div>
      </form>
    </div>
  </div>
`)
