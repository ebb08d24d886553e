@param String name
@param boolean to
@param String label
@param String style = ""
<form method="post" action="/organiser/voting/switch">
  <input type="hidden" name="switch" value="${name}">
  <button class="button ${style}" name="on" value="${String.valueOf(to)}">${label}</button>
</form>
