@import org.slotwise.model.Conference
@import org.slotwise.model.Room
@import org.slotwise.web.internal.organiser.GridForm
@import org.slotwise.web.internal.store.Fingerprint
@import org.slotwise.web.internal.view.Frame
@import org.slotwise.web.internal.view.Words
@param Frame frame
@param GridForm grid
!{Conference conference = grid.conference();}
!{String seen = Fingerprint.ofGrid(conference);}
@template.parts.page(frame = frame, content = @`
  <div class="stack tight">
    <h1>Grid</h1>
    <p class="lead">
      ${Words.count(conference.slots().size(), "slot")} and ${Words.count(conference.rooms().size(), "room")} give
      ${Words.count(conference.slots().stream().mapToInt(slot -> slot.rooms().size()).sum(), "place")}
      for ${Words.count(conference.talks().size(), "talk")}.
      Times are ${conference.timeZone().map(zone -> "in " + zone.getId()).orElse("local; the Overview sets the time zone")}.
    </p>
  </div>
  <form class="card stack" method="post" action="/organiser/grid/block">
    <div class="stack tight">
      <h2>Add a block of slots</h2>
      <p class="muted">A block is a run of slots between two breaks. Dates and times are optional, but calendars need them.</p>
    </div>
    <div class="fields">
      <label>Number of slots<input name="count" type="number" min="1" value="3" required></label>
      @if(conference.rooms().isEmpty())
        <label>Number of rooms<input name="room-count" type="number" min="1" value="3" required></label>
      @endif
      <label>Date<input name="date" type="date" value="${grid.lastDate()}"></label>
      <label>First slot starts<input name="start" type="time"></label>
      <label>Minutes per slot<input name="minutes" type="number" min="1" value="30"></label>
      <label>Block name<input name="block" placeholder="Optional"></label>
    </div>
    <input type="hidden" name="seen" value="${seen}">
    <div><button class="button ${conference.slots().isEmpty() ? "primary" : ""}">Add slots</button></div>
  </form>
  @if(!conference.rooms().isEmpty())
    <form class="card stack" method="post" action="/organiser/grid">
      <h2>Rooms</h2>
      <div class="editor">
        <table>
          <thead><tr><th>Name</th><th>Seats</th><th class="broad">Features, separated by semicolons</th><td></td></tr></thead>
          <tbody>
            @for(Room room : conference.rooms())
              @template.organiser.roomRow(room.id(), Words.field(room.capacity()), String.join("; ", room.features()))
            @endfor
            <template id="new-room">@template.organiser.roomRow("", "", "")</template>
          </tbody>
        </table>
      </div>
      <div><button class="button small" type="button" data-adds-row="#new-room">Add a room</button></div>
      <hr>
      <h2>Slots</h2>
      <div class="editor">
        <table>
          <thead><tr><th>Id</th><th>Date</th><th>Start</th><th>End</th><th>Block</th><th class="broad">Rooms, separated by semicolons</th><td></td></tr></thead>
          <tbody>
            @for(GridForm.SlotRow slot : grid.slotRows())
              @template.organiser.slotRow(slot)
            @endfor
            <template id="new-slot">@template.organiser.slotRow(GridForm.SlotRow.BLANK)</template>
          </tbody>
        </table>
      </div>
      <div><button class="button small" type="button" data-adds-row="#new-slot">Add a slot</button></div>
      <input type="hidden" name="seen" value="${seen}">
      <div class="row">
        <button class="button primary">Save grid</button>
        <p class="muted">Talks in a slot or room that you rename or remove go to the board's tray.</p>
      </div>
    </form>
  @endif
`)
