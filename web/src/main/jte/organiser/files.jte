@import org.slotwise.formats.ReadOptions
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
        <p class="muted">Talks, votes, a published schedule, a workbook, or several tables named votes, talks, slots, rooms, rules and settings. Exports from Google Forms, pretalx, Sessionize and others work as they are. You see what was understood before anything changes.</p>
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
          <option value="settings">Settings</option>
          <option value="program">A program, to put on the board</option>
        </select>
      </label>
      @template.organiser.readOptions(ReadOptions.defaults())
      <div><button class="button primary">Read the files</button></div>
    </form>
    <div class="stack roomy">
      @if(!conference.talks().isEmpty())
        <section class="card stack">
          <h2>The conference as tables</h2>
          <p class="muted">Talks, votes, grid, rules, pins and settings, as <code>slotwise solve</code> reads them. The program itself is under <a href="/organiser/publish">Publish</a>.</p>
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
