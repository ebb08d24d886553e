@import org.slotwise.web.internal.view.Frame
@param Frame.Undo undo
<form id="history" class="row" method="post" action="/organiser/board/undo" data-stays data-live>
  <input type="hidden" name="revision" value="${undo.revision()}">
  <button id="undo" class="button small" disabled="${undo.steps().undo().isEmpty()}" title="${undo.steps().undo().map(step -> "Undo " + step).orElse(null)}">Undo</button>
  <button id="redo" class="button small" formaction="/organiser/board/redo" disabled="${undo.steps().redo().isEmpty()}" title="${undo.steps().redo().map(step -> "Redo " + step).orElse(null)}">Redo</button>
</form>
