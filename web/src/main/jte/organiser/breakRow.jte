@import org.slotwise.web.internal.organiser.GridForm
@param GridForm.TimeRow pause
<tr>
  <td><input name="break-name" aria-label="Name of the break" dir="auto" value="${pause.id()}"></td>
  <td><input name="break-date" aria-label="Date" type="date" value="${pause.date()}"></td>
  <td><input name="break-start" aria-label="Start" type="time" value="${pause.start()}"></td>
  <td><input name="break-end" aria-label="End" type="time" value="${pause.end()}"></td>
  <td class="number"><button class="button small" type="button" data-action="remove-row">Remove</button></td>
</tr>
