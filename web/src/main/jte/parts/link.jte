@param String id
@param String label
@param String link
<div class="joined">
  <label>${label}<input id="${id}" readonly value="${link}"></label>
  <button class="button" type="button" data-copies="#${id}">Copy</button>
</div>
