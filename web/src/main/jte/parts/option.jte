@import java.util.List
@param String label
@param String name
@param List<String> choices = List.of()
@param String example = ""
<label>${label}
  @if(choices.isEmpty())
    <input name="${name}" placeholder="${example}">
  @else
    <select name="${name}">
      <option value="">Detect</option>
      @for(String choice : choices)<option>${choice}</option>@endfor
    </select>
  @endif
  <small>--${name}</small>
</label>
