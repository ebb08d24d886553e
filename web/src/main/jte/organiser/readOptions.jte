@import java.math.BigDecimal
@import java.util.List
@import java.util.Optional
@import java.util.stream.Collectors
@import org.slotwise.formats.ReadOptions
@param ReadOptions options
@param boolean open = false
<details open="${open}">
  <summary>Options, for when a message asks for one</summary>
  <div class="stack">
    <label class="check"><input type="checkbox" name="ignore-unknown" checked="${options.ignoreUnknown()}">Drop votes for unknown talks <small>--ignore-unknown</small></label>
    <div class="fields">
      @template.parts.option(label = "Layout of the votes", name = "layout", value = options.layout(), choices = List.of("long", "wide", "lists", "lines"))
      @template.parts.option(label = "Numbers are", name = "cells", value = options.cells(), choices = List.of("scores", "ranks"))
      @template.parts.option(label = "Scores by rank", name = "scores", value = Optional.of(options.scores().stream().map(BigDecimal::toPlainString).collect(Collectors.joining(","))), example = "2,1")
      @template.parts.option(label = "Answers, best first", name = "categories", value = Optional.of(String.join(";", options.categories())), example = "yes;maybe;no")
      @template.parts.option(label = "The form's question", name = "column", value = options.column())
      @template.parts.option(label = "Undecided talks", name = "undecided", value = options.undecided(), choices = List.of("skip", "choose", "accept"))
      @template.parts.option(label = "Accepted states", name = "accepted", value = Optional.of(String.join(";", options.accepted())), example = "oral;poster")
      @template.parts.option(label = "Order of dates", name = "date-order", value = options.dateOrder(), choices = List.of("dmy", "mdy"))
      @template.parts.option(label = "Time zone", name = "time-zone", value = options.timeZone(), example = "Europe/Paris")
      @template.parts.option(label = "Decimal mark", name = "decimal", value = options.decimal(), choices = List.of("point", "comma"))
      @template.parts.option(label = "Encoding", name = "encoding", value = options.encoding(), example = "windows-1252")
      @template.parts.option(label = "Length of the line", name = "span", value = Optional.of(options.span()).filter(span -> !span.equals(BigDecimal.ONE)), example = "1")
    </div>
  </div>
</details>
