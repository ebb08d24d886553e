@param String name
@param String seats
@param String features
<tr>
  <td><input name="room" aria-label="Room name" dir="auto" value="${name}"><input type="hidden" name="was-room" value="${name}"></td>
  <td><input name="seats" aria-label="Seats" type="number" min="0" value="${seats}"></td>
  <td><input name="features" aria-label="Features" value="${features}"></td>
  <td class="number"><button class="button small" type="button" data-action="remove-row">Remove</button></td>
</tr>
