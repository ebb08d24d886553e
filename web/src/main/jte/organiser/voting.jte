@import java.util.List
@import org.slotwise.web.internal.organiser.TurnoutView
@import org.slotwise.web.internal.store.Invitations
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.text.Words
@param Frame frame
@param String link
@param boolean localOnly
@param boolean open
@param boolean invited
@param boolean equal
@param List<Invitations.Batch> batches
@param TurnoutView turnout
@template.parts.page(frame = frame, script = "turnout", content = @`
  <div class="row apart">
    <div class="row"><h1>Voting</h1><span class="pill ${open ? "good" : "warn"}">${open ? "Open" : "Closed"}</span></div>
    @template.parts.switch("voting_closed", open, open ? "Close voting" : "Open voting", open ? "" : "primary")
  </div>
  <div class="with-aside">
    <section id="turnout" class="card stack roomy" data-live>
      <h2>Turnout</h2>
      @if(turnout.totals().opened() + turnout.totals().imported() == 0)
        <p class="muted">${open ? "Nobody has opened a ballot yet. Share the link or the poster." : "Open voting when the talks are ready. A program can also be made without votes."}</p>
      @else
        <dl class="figures">
          @template.parts.figure("Voted here", Words.number(turnout.totals().voters()), "ballots with a vote")
          @template.parts.figure("Opened, no vote", Words.number(turnout.totals().opened() - turnout.totals().voters()), "ballots still empty")
          @if(turnout.totals().imported() > 0)
            @template.parts.figure("From files", Words.number(turnout.totals().imported()), "uploaded ballots")
          @endif
          @template.parts.figure("Votes", Words.number(turnout.totals().votes()), "talks marked, in all")
          @if(turnout.share().isPresent())
            @template.parts.figure("Of attendance", turnout.share().get(), "have voted")
          @endif
        </dl>
        @template.parts.bars("New voters by hour", turnout.hours())
        @template.parts.bars("Most wanted talks", turnout.favourites())
        <p class="muted">
          @if(turnout.unwanted() > 0)No votes yet for ${Words.count(turnout.unwanted(), "talk")}.@endif
          A program fits those who voted far better than anyone else, so every extra voter matters.
        </p>
      @endif
    </section>
    <section class="card stack">
      <h2>Invite attendees</h2>
      <img class="qr" src="/organiser/voting/qr.svg" alt="QR code of the attendees' link">
      @template.parts.link(id = "attendee-link", label = "Attendees' link", link = link)
      @if(localOnly)
        <p class="notice warn">Only this computer can open the link. To reach phones, restart with <code>--host 0.0.0.0</code>, or behind a proxy with <code>--public-url</code>.</p>
      @endif
      <div class="row">
        <a class="button small" href="/organiser/voting/poster">Poster</a>
        <a class="button small" href="/organiser/voting/qr.svg" download>Download QR code</a>
      </div>
    </section>
  </div>
  <div class="columns">
    <section class="card stack">
      <div class="row apart"><h2>Invitation codes</h2><span class="pill ${invited ? "good" : ""}">${invited ? "Required" : "Not required"}</span></div>
      <p class="muted">Without codes, anyone with the link can vote, and more than once. Each code opens one ballot. Ballots that already hold votes stay valid.</p>
      @template.parts.switch("invitations_required", !invited, invited ? "Stop requiring codes" : "Require codes")
      @if(invited && batches.isEmpty())<p class="notice warn">Nobody new can vote until you make some codes.</p>@endif
      <form class="stack" method="post" action="/organiser/voting/invitations">
        <div class="joined">
          <label>Number of new codes<input name="count" type="number" min="1" max="50000" value="100" required></label>
          <button class="button">Make codes</button>
        </div>
      </form>
      <ul id="batches" class="lines" data-live>
        @for(Invitations.Batch batch : batches)
          <li>
            <span>Batch ${batch.number()}: ${Words.number(batch.used())} of ${Words.count(batch.codes(), "code")} used</span>
            <a class="button small" href="/organiser/voting/invitations.csv?batch=${batch.number()}">Download</a>
          </li>
        @endfor
      </ul>
    </section>
    <section class="card stack">
      <div class="row apart"><h2>Weighting</h2><span class="pill ${equal ? "good" : ""}">${equal ? "Equal" : "As cast"}</span></div>
      <p class="muted">"Must see" scores 2 and "Interested" 1. Equal weighting scales every ballot to the same total, so that marking everything buys no extra say. It also evens out files that use another scale.</p>
      @template.parts.switch("equal_weighting", !equal, equal ? "Count votes as cast" : "Weigh ballots equally")
    </section>
  </div>
`)
