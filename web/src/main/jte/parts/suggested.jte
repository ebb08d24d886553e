@import java.util.Optional
@import java.util.stream.Stream
@param String label
@param String name
@param Optional<String> value
@param Stream<String> known
<label>${label}<input name="${name}" dir="auto" list="known-${name}" value="${value.orElse("")}"></label>
<datalist id="known-${name}">
  @for(String option : known.distinct().sorted().toList())<option value="${option}"></option>@endfor
</datalist>
