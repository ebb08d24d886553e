@import java.util.List
@import java.util.Locale
@import java.util.Optional
@param String label
@param String name
@param Optional<?> value
@param List<String> choices = List.of()
@param String example = ""
!{String text = value.map(Object::toString).orElse("");}
<label>${label}
  @if(choices.isEmpty())
    <input name="${name}" placeholder="${example}" value="${text}">
  @else
    <select name="${name}">
      <option value="">Detect</option>
      @for(String choice : choices)<option selected="${choice.equals(text.toLowerCase(Locale.ROOT))}">${choice}</option>@endfor
    </select>
  @endif
  <small>--${name}</small>
</label>
