@import org.slotwise.model.Conference
@import org.slotwise.model.Room
@import org.slotwise.web.internal.organiser.GridForm
@import org.slotwise.web.internal.store.Fingerprint
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.text.Words
@import org.slotwise.web.internal.view.Phrases
@param Frame frame
@param GridForm grid
!{Conference conference = grid.conference();}
!{boolean free = conference.step().isPresent();}
@template.parts.page(frame = frame, content = @`
  <div class="stack tight">
    <h1>Grid</h1>
    <p class="lead">
      @if(conference.slots().isEmpty())
        Say when and where talks can run.
      @elseif(free)
        ${Words.count(conference.rooms().size(), "room")} with their opening hours, for ${Words.count(conference.talks().size(), "talk")}.
      @else
        ${Words.count(conference.slots().size(), "slot")} and ${Words.count(conference.rooms().size(), "room")} give
        ${Words.count(conference.slots().stream().mapToInt(slot -> slot.rooms().size()).sum(), "place")}
        for ${Words.count(conference.talks().size(), "talk")}.
      @endif
      Times are ${conference.timeZone().map(zone -> "in " + zone.getId()).orElse("local; the Overview sets the time zone")}.
    </p>
  </div>
  <form id="grid" class="stack roomy" method="post" action="/organiser/grid" data-guarded>
    <button hidden>Save</button>
    <div class="columns">
      <section class="card stack">
        <fieldset>
          <legend><h2>When can a talk start?</h2></legend>
          <label class="check described"><input type="radio" name="free-starts" value="false" checked="${!free}"><span>With a slot<small>For talks of about one length. A longer one takes several slots.</small></span></label>
          <label class="check described"><input type="radio" id="free-starts" name="free-starts" value="true" checked="${free}"><span>Whenever its room is open<small>For talks of many lengths. The slots are then opening hours.</small></span></label>
        </fieldset>
        <div class="fields when-free">
          <label>Step<input name="step" type="number" min="1" value="${conference.step().orElse(5)}"><small>Minutes between possible starts.</small></label>
          <label>Changeover<input name="changeover" type="number" min="0" value="${conference.changeover()}"><small>Free minutes after each talk.</small></label>
        </div>
      </section>
      <section class="card stack unless-free">
        <div class="stack tight">
          <h2>Add a block of slots</h2>
          <p class="muted">A block runs between two breaks. Its talks in one room are a session. Dates and times are optional, but calendars need them.</p>
        </div>
        <div class="fields">
          <label>Number of slots<input name="new-count" type="number" min="1" value="3"></label>
          @if(conference.rooms().isEmpty())
            <label>Number of rooms<input name="new-room-count" type="number" min="1" value="3"></label>
          @endif
          <label>Date<input name="new-date" type="date" value="${grid.lastDate()}"></label>
          <label>First slot starts<input name="new-start" type="time"></label>
          <label>Minutes per slot<input name="new-minutes" type="number" min="1" value="30"></label>
          <label>Block name<input name="new-block" placeholder="Optional"></label>
        </div>
        <div><button class="button ${conference.slots().isEmpty() ? "primary" : ""}" name="add" value="block">Add slots</button></div>
      </section>
      <section class="card stack when-free">
        <h2>Add opening hours</h2>
        <div class="fields">
          <label>Date<input name="hours-date" type="date" value="${grid.lastDate()}"></label>
          <label>Opens<input name="hours-start" type="time" value="09:00"></label>
          <label>Closes<input name="hours-end" type="time" value="17:00"></label>
          @if(conference.rooms().isEmpty())
            <label>Number of rooms<input name="hours-room-count" type="number" min="1" value="3"></label>
          @else
            <label>Rooms<input name="hours-rooms" placeholder="All rooms"></label>
          @endif
        </div>
        <div><button class="button ${conference.slots().isEmpty() ? "primary" : ""}" name="add" value="hours">Add hours</button></div>
      </section>
    </div>
    @if(!conference.rooms().isEmpty())
      <section class="card stack">
        <h2>Rooms</h2>
        <div class="editor">
          <table>
            <thead><tr><th>Name</th><th>Seats</th><th class="broad">Features, separated by semicolons</th><td></td></tr></thead>
            <tbody>
              @for(Room room : conference.rooms())
                @template.organiser.roomRow(room.id(), Phrases.field(room.capacity()), String.join("; ", room.features()))
              @endfor
              <template id="new-room">@template.organiser.roomRow("", "", "")</template>
            </tbody>
          </table>
        </div>
        <div><button class="button small" type="button" data-adds-row="#new-room">Add a room</button></div>
      </section>
      <section class="card stack">
        <h2><span class="unless-free">Slots</span><span class="when-free">Opening hours</span></h2>
        <div class="editor">
          <table>
            <thead><tr><th>Id</th><th>Date</th><th>Start</th><th>End</th><th>Block</th><th class="broad">Rooms, separated by semicolons</th><td></td></tr></thead>
            <tbody>
              @for(GridForm.TimeRow slot : grid.slotRows())
                @template.organiser.slotRow(slot)
              @endfor
              <template id="new-slot">@template.organiser.slotRow(GridForm.TimeRow.BLANK)</template>
            </tbody>
          </table>
        </div>
        <div class="row apart ends">
          <button class="button small" type="button" data-adds-row="#new-slot">Add a row</button>
          @if(!grid.dates().isEmpty())
            <div class="row ends">
              <label>Copy the day<select name="copy-from">@for(String date : grid.dates())<option>${date}</option>@endfor</select></label>
              <label>to<input name="copy-to" type="date" value="${java.time.LocalDate.parse(grid.lastDate()).plusDays(1).toString()}"></label>
              <button class="button" name="add" value="day">Copy day</button>
            </div>
          @endif
        </div>
      </section>
      <section class="card stack">
        <div class="stack tight">
          <h2>Breaks</h2>
          <p class="muted">Such as lunch. No talk runs in one, and the program shows its name. Without a date it holds on every day.</p>
        </div>
        <div class="editor">
          <table>
            <thead><tr><th class="broad">Name</th><th>Date</th><th>Start</th><th>End</th><td></td></tr></thead>
            <tbody>
              @for(GridForm.TimeRow pause : grid.breakRows())
                @template.organiser.breakRow(pause)
              @endfor
              <template id="new-break">@template.organiser.breakRow(GridForm.TimeRow.BLANK)</template>
            </tbody>
          </table>
        </div>
        <div><button class="button small" type="button" data-adds-row="#new-break">Add a break</button></div>
      </section>
      <div class="row save-row">
        <button class="button primary">Save grid</button>
        <p class="muted wide-only">Talks, pins and rules follow what you rename.</p>
      </div>
    @endif
    <input type="hidden" name="seen" value="${Fingerprint.ofGrid(conference)}">
  </form>
`)
