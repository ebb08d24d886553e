@import org.slotwise.web.internal.organiser.GridForm
@param GridForm.TimeRow slot
<tr>
  <td><input name="slot" aria-label="Slot id" value="${slot.id()}"><input type="hidden" name="was-slot" value="${slot.id()}"></td>
  <td><input name="date" aria-label="Date" type="date" value="${slot.date()}"></td>
  <td><input name="start" aria-label="Start" type="time" value="${slot.start()}"></td>
  <td><input name="end" aria-label="End" type="time" value="${slot.end()}"></td>
  <td><input name="block" aria-label="Block" value="${slot.block()}"></td>
  <td><input name="rooms" aria-label="Rooms" placeholder="All rooms" value="${slot.rooms()}"></td>
  <td class="number"><button class="button small" type="button" data-action="remove-row">Remove</button></td>
</tr>
