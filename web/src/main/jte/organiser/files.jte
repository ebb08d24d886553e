@import java.util.List
@import org.slotwise.model.Conference
@import org.slotwise.web.internal.view.Frame
@param Frame frame
@param Conference conference
@template.parts.page(frame = frame, content = @`
  <h1>Files</h1>
  <div class="with-aside">
    <form class="card stack" method="post" action="/organiser/files" enctype="multipart/form-data">
      <div class="stack tight">
        <h2>Upload</h2>
        <p class="muted">Votes, talks, a workbook, or several tables named votes, talks, slots, rooms and rules. Exports from Google Forms, pretalx, Sessionize and others work as they are. You see what was understood before anything changes.</p>
      </div>
      <input type="file" name="files" aria-label="Files to upload" multiple required>
      <label>What the file holds
        <select name="holds">
          <option value="">Work it out</option>
          <option value="talks">Talks</option>
          <option value="input">Votes</option>
          <option value="fresh">Votes, for other talks than the current ones</option>
          <option value="slots">Slots</option>
          <option value="rooms">Rooms</option>
          <option value="rules">Rules</option>
          <option value="program">A program, to put on the board</option>
        </select>
      </label>
      <details>
        <summary>Options, for when a message asks for one</summary>
        <div class="stack">
          <label class="check"><input type="checkbox" name="ignore-unknown">Drop votes for unknown talks <small>--ignore-unknown</small></label>
          <div class="fields">
            @template.parts.option(label = "Layout of the votes", name = "layout", choices = List.of("long", "wide", "lists", "lines"))
            @template.parts.option(label = "Numbers are", name = "cells", choices = List.of("scores", "ranks"))
            @template.parts.option(label = "Scores by rank", name = "scores", example = "2,1")
            @template.parts.option(label = "Answers, best first", name = "categories", example = "yes;maybe;no")
            @template.parts.option(label = "The form's question", name = "column")
            @template.parts.option(label = "Order of dates", name = "date-order", choices = List.of("dmy", "mdy"))
            @template.parts.option(label = "Time zone", name = "time-zone", example = "Europe/Paris")
            @template.parts.option(label = "Decimal mark", name = "decimal", choices = List.of("point", "comma"))
            @template.parts.option(label = "Encoding", name = "encoding", example = "windows-1252")
            @template.parts.option(label = "Length of the line", name = "span", example = "1")
          </div>
        </div>
      </details>
      <div><button class="button primary">Read the files</button></div>
    </form>
    <div class="stack roomy">
      @if(!conference.talks().isEmpty())
        <section class="card stack">
          <h2>The conference as tables</h2>
          <p class="muted">Talks, votes, grid, rules and pins, as <code>slotwise solve</code> reads them. The program itself is under <a href="/organiser/publish">Publish</a>.</p>
          <div class="row">
            <a class="button small" data-warns href="/organiser/download/conference.xlsx">Excel workbook</a>
            <a class="button small" data-warns href="/organiser/download/conference.zip">CSV tables</a>
          </div>
        </section>
      @endif
      <section class="card stack">
        <h2>Backup</h2>
        <p class="muted">Everything in one file, safe to take while people vote. It holds the organiser's secret, so keep it private.</p>
        <div><a class="button small" href="/organiser/download/backup.db">Download a backup</a></div>
      </section>
    </div>
  </div>
`)
