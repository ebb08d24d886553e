<?xml version="1.0" encoding="UTF-8"?>
<schedule>
  <generator name="Slotwise"/>
  <version>7642e178</version>
  <conference>
    <title>Conference program</title>
    <acronym>conference</acronym>
    <start>2027-05-20</start>
    <end>2027-05-20</end>
    <days>1</days>
    <timeslot_duration>00:05</timeslot_duration>
    <time_zone_name>Europe/Paris</time_zone_name>
  </conference>
  <day date="2027-05-20" end="2027-05-20T15:20:00+02:00" index="1" start="2027-05-20T09:30:00+02:00">
    <room guid="0abcf2da-6118-3bc6-8654-4d57a73030f2" name="Main Hall">
      <event guid="5bccc70c-51a6-3628-85fd-34b215d9b63b" id="1918072379">
        <date>2027-05-20T09:30:00+02:00</date>
        <start>09:30</start>
        <duration>00:40</duration>
        <room>Main Hall</room>
        <slug>conference-1918072379-designing-an-api-for-ten-years</slug>
        <title>Designing an API for ten years</title>
        <subtitle/>
        <track>Backend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="3b66e2b4-2211-3309-b7c2-2b1c19c779b1">Speaker 5</person>
        </persons>
      </event>
      <event guid="5a7a8c19-d299-3529-94ef-2361ef32ae93" id="1869505683">
        <date>2027-05-20T10:10:00+02:00</date>
        <start>10:10</start>
        <duration>00:40</duration>
        <room>Main Hall</room>
        <slug>conference-1869505683-postgres-indexes-you-forgot-you-needed</slug>
        <title>Postgres indexes you forgot you needed</title>
        <subtitle/>
        <track>Backend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="7cf4a1f5-8b4c-361c-9ef6-66fa44839c6b">Speaker 1</person>
        </persons>
      </event>
      <event guid="b20caf66-9516-30e0-8d5f-92e9e41a0b78" id="1677747064">
        <date>2027-05-20T11:20:00+02:00</date>
        <start>11:20</start>
        <duration>00:40</duration>
        <room>Main Hall</room>
        <slug>conference-1677747064-deploying-on-a-friday</slug>
        <title>Deploying on a Friday</title>
        <subtitle/>
        <track>Operations</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="9f744a85-82c3-31d2-9270-a5e51012c829">Speaker 20</person>
        </persons>
      </event>
      <event guid="34ab4b76-9f65-3743-a363-62a6d8f98bc7" id="1911382983">
        <date>2027-05-20T12:00:00+02:00</date>
        <start>12:00</start>
        <duration>00:40</duration>
        <room>Main Hall</room>
        <slug>conference-1911382983-backups-nobody-tested</slug>
        <title>Backups nobody tested</title>
        <subtitle/>
        <track>Operations</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="7cf4a1f5-8b4c-361c-9ef6-66fa44839c6b">Speaker 1</person>
          <person guid="3afdfe86-5f3f-3245-8737-11d51c7875ce">Speaker 21</person>
        </persons>
      </event>
      <event guid="f0441e20-d6b9-36a4-80a3-12f83210e028" id="1550217256">
        <date>2027-05-20T14:00:00+02:00</date>
        <start>14:00</start>
        <duration>00:40</duration>
        <room>Main Hall</room>
        <slug>conference-1550217256-retries-timeouts-and-other-sharp-edges</slug>
        <title>Retries, timeouts and other sharp edges</title>
        <subtitle/>
        <track>Backend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="17c40894-c326-37b7-8232-7c9cf0424561">Speaker 2</person>
        </persons>
      </event>
      <event guid="78a89521-2c67-37ba-9cdc-2cbd75139fe7" id="1308212199">
        <date>2027-05-20T14:40:00+02:00</date>
        <start>14:40</start>
        <duration>00:40</duration>
        <room>Main Hall</room>
        <slug>conference-1308212199-reading-a-flame-graph</slug>
        <title>Reading a flame graph</title>
        <subtitle/>
        <track>Operations</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="51a9909e-744e-3dd1-9e88-c3d1b56454e8">Speaker 6</person>
        </persons>
      </event>
    </room>
    <room guid="44eb5f26-1d1d-3dfb-8b54-3d9d5f2787f5" name="Library">
      <event guid="675dabf7-b6ea-3996-8505-23d944540273" id="1279648883">
        <date>2027-05-20T09:30:00+02:00</date>
        <start>09:30</start>
        <duration>00:40</duration>
        <room>Library</room>
        <slug>conference-1279648883-on-call-without-burning-out</slug>
        <title>On call without burning out</title>
        <subtitle/>
        <track>Operations</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="300d3a61-707f-393d-8241-e724f92024b4">Speaker 19</person>
        </persons>
      </event>
      <event guid="f969f8f4-3fb6-3933-9ba5-e3e3b7893593" id="1502840723">
        <date>2027-05-20T10:10:00+02:00</date>
        <start>10:10</start>
        <duration>00:40</duration>
        <room>Library</room>
        <slug>conference-1502840723-accessible-forms-from-scratch</slug>
        <title>Accessible forms from scratch</title>
        <subtitle/>
        <track>Frontend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="05b17dee-874b-3dd3-8164-a8438a46ae79">Speaker 7</person>
        </persons>
      </event>
      <event guid="3a59d874-cdb8-35ec-875f-13afa6d8e79d" id="1337669533">
        <date>2027-05-20T11:20:00+02:00</date>
        <start>11:20</start>
        <duration>00:40</duration>
        <room>Library</room>
        <slug>conference-1337669533-css-layout-without-tears</slug>
        <title>CSS layout without tears</title>
        <subtitle/>
        <track>Frontend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="a2ca4533-a66b-3d41-b2d1-2faf08288e6a">Speaker 8</person>
        </persons>
      </event>
      <event guid="5c4437eb-2153-31e4-869a-377b4bf7babd" id="1481264317">
        <date>2027-05-20T12:00:00+02:00</date>
        <start>12:00</start>
        <duration>00:40</duration>
        <room>Library</room>
        <slug>conference-1481264317-offline-first-on-a-slow-train</slug>
        <title>Offline first on a slow train</title>
        <subtitle/>
        <track>Frontend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="78148861-1888-3a67-88cb-7ae0802ea0c9">Speaker 9</person>
        </persons>
      </event>
      <event guid="1d925776-844c-3e5c-994d-a053913841d9" id="1079256025">
        <date>2027-05-20T14:00:00+02:00</date>
        <start>14:00</start>
        <duration>00:40</duration>
        <room>Library</room>
        <slug>conference-1079256025-charts-that-tell-the-truth</slug>
        <title>Charts that tell the truth</title>
        <subtitle/>
        <track>Data</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="01c383b2-a6a5-3caf-9926-fdca614b028d">Speaker 16</person>
        </persons>
      </event>
      <event guid="cbff5e25-53e2-3019-b369-e41a0719ddbc" id="1073586108">
        <date>2027-05-20T14:40:00+02:00</date>
        <start>14:40</start>
        <duration>00:40</duration>
        <room>Library</room>
        <slug>conference-1073586108-splitting-a-monolith-slowly</slug>
        <title>Splitting a monolith slowly</title>
        <subtitle/>
        <track>Backend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="8fbce8a1-bf32-33fa-a5d1-8429ef1e8b2f">Speaker 3</person>
        </persons>
      </event>
    </room>
    <room guid="ad9300fb-1aad-3060-8df3-844a7df3919a" name="Studio">
      <event guid="a23a4254-257f-363f-9a8c-2c9b0e04ae13" id="1337583123">
        <date>2027-05-20T09:30:00+02:00</date>
        <start>09:30</start>
        <duration>00:40</duration>
        <room>Studio</room>
        <slug>conference-1337583123-when-a-spreadsheet-is-enough</slug>
        <title>When a spreadsheet is enough</title>
        <subtitle/>
        <track>Data</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="4fe6c489-0149-33b2-a94a-7c580e7baeef">Speaker 14</person>
        </persons>
      </event>
      <event guid="05e6ab26-db13-3e23-94a7-07dcc6f23a10" id="1826425360">
        <date>2027-05-20T10:10:00+02:00</date>
        <start>10:10</start>
        <duration>00:40</duration>
        <room>Studio</room>
        <slug>conference-1826425360-halving-a-cloud-bill</slug>
        <title>Halving a cloud bill</title>
        <subtitle/>
        <track>Operations</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="b2c428ae-de6d-355c-84a6-9399dac43877">Speaker 23</person>
        </persons>
      </event>
      <event guid="684f2e3a-040b-3f43-a0b6-b42abd892636" id="1781765686">
        <date>2027-05-20T11:20:00+02:00</date>
        <start>11:20</start>
        <duration>00:40</duration>
        <room>Studio</room>
        <slug>conference-1781765686-queues-that-never-lose-a-message</slug>
        <title>Queues that never lose a message</title>
        <subtitle/>
        <track>Backend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="a794b33a-071d-3da2-90cf-39a89a43feb6">Speaker 4</person>
        </persons>
      </event>
      <event guid="e23be371-d329-3644-8ee1-414799fa81b4" id="1217927604">
        <date>2027-05-20T12:00:00+02:00</date>
        <start>12:00</start>
        <duration>00:40</duration>
        <room>Studio</room>
        <slug>conference-1217927604-evaluating-a-language-model</slug>
        <title>Evaluating a language model</title>
        <subtitle/>
        <track>Data</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="5cdb50d4-f95f-3b35-95ee-41c6cea5dca9">Speaker 18</person>
        </persons>
      </event>
      <event guid="789165fc-9382-3134-b142-36eb8626e750" id="1662507344">
        <date>2027-05-20T14:00:00+02:00</date>
        <start>14:00</start>
        <duration>00:40</duration>
        <room>Studio</room>
        <slug>conference-1662507344-secrets-and-where-to-keep-them</slug>
        <title>Secrets and where to keep them</title>
        <subtitle/>
        <track>Operations</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="d5d4cf8f-7ec6-30af-bf1d-d40447d13353">Speaker 22</person>
        </persons>
      </event>
      <event guid="262890d1-45f6-34a6-91c8-f8619fe37ece" id="1310132942">
        <date>2027-05-20T14:40:00+02:00</date>
        <start>14:40</start>
        <duration>00:40</duration>
        <room>Studio</room>
        <slug>conference-1310132942-search-that-understands-typos</slug>
        <title>Search that understands typos</title>
        <subtitle/>
        <track>Data</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="11a3f315-10de-39f4-a3e3-8fd084251bdd">Speaker 15</person>
        </persons>
      </event>
    </room>
    <room guid="924bd9eb-59ca-3406-acfe-591ef6635580" name="Lab">
      <event guid="e3f69aa8-40fb-3727-851e-7c2486fef9cf" id="1961707471">
        <date>2027-05-20T09:30:00+02:00</date>
        <start>09:30</start>
        <duration>00:40</duration>
        <room>Lab</room>
        <slug>conference-1961707471-a-design-system-for-a-team-of-three</slug>
        <title>A design system for a team of three</title>
        <subtitle/>
        <track>Frontend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="7873f5ed-0b45-31cb-8a4a-e9f89d8116e2">Speaker 10</person>
        </persons>
      </event>
      <event guid="2f1bc7ae-38f3-3b54-8bbc-21fcb1d2f03d" id="1382901309">
        <date>2027-05-20T10:10:00+02:00</date>
        <start>10:10</start>
        <duration>00:40</duration>
        <room>Lab</room>
        <slug>conference-1382901309-forecasting-with-small-data</slug>
        <title>Forecasting with small data</title>
        <subtitle/>
        <track>Data</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="d966c7ba-dde4-3ba3-a6ad-9e578ad8d363">Speaker 13</person>
        </persons>
      </event>
      <event guid="429daf2a-2ab2-31d7-9a99-e0fb3768d185" id="1139110277">
        <date>2027-05-20T11:20:00+02:00</date>
        <start>11:20</start>
        <duration>00:40</duration>
        <room>Lab</room>
        <slug>conference-1139110277-pipelines-you-can-rerun</slug>
        <title>Pipelines you can rerun</title>
        <subtitle/>
        <track>Data</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="11b9e7bc-62d6-30c4-befa-c194dd57575c">Speaker 17</person>
        </persons>
      </event>
      <event guid="1016e426-1f19-38ef-9459-b5c62f65b1a9" id="1634377129">
        <date>2027-05-20T12:00:00+02:00</date>
        <start>12:00</start>
        <duration>00:40</duration>
        <room>Lab</room>
        <slug>conference-1634377129-what-a-garbage-collector-does-all-day</slug>
        <title>What a garbage collector does all day</title>
        <subtitle/>
        <track>Backend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="51a9909e-744e-3dd1-9e88-c3d1b56454e8">Speaker 6</person>
        </persons>
      </event>
      <event guid="93bd1165-f495-3515-9af4-a17e203c99be" id="1527544254">
        <date>2027-05-20T14:00:00+02:00</date>
        <start>14:00</start>
        <duration>00:40</duration>
        <room>Lab</room>
        <slug>conference-1527544254-testing-in-a-real-browser</slug>
        <title>Testing in a real browser</title>
        <subtitle/>
        <track>Frontend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="67f6e2c5-a1cf-36b9-886f-5d53ecc643a0">Speaker 12</person>
        </persons>
      </event>
      <event guid="aa326d8d-b91b-3beb-b700-939cd82a8631" id="1082107441">
        <date>2027-05-20T14:40:00+02:00</date>
        <start>14:40</start>
        <duration>00:40</duration>
        <room>Lab</room>
        <slug>conference-1082107441-fast-pages-on-cheap-phones</slug>
        <title>Fast pages on cheap phones</title>
        <subtitle/>
        <track>Frontend</track>
        <type>talk</type>
        <language/>
        <abstract/>
        <description/>
        <persons>
          <person guid="97f0a084-2e7b-32e8-b68d-f0055f8327f2">Speaker 11</person>
        </persons>
      </event>
    </room>
  </day>
</schedule>
