@import org.slotwise.timetable.Tracks
@param Tracks tracks
@param String chosen = ""
<form class="filter" role="search" data-filter autocomplete="off">
  <input type="search" name="search" placeholder="Search talks" aria-label="Search talks">
  @if(!tracks.names().isEmpty())
    <select name="track" aria-label="Track">
      <option value="">All tracks</option>
      @for(String track : tracks.names())
        <option value="${track}">${track}</option>
      @endfor
    </select>
  @endif
  @if(!chosen.isEmpty())
    <label class="check"><input type="checkbox" name="chosen">${chosen}</label>
  @endif
  <p id="shown" class="muted" role="status"></p>
</form>
