Third-party software in this download
=====================================

The jars in lib/
----------------

Each keeps the licence and notice files that its makers put in it, most of them under META-INF.
Native code for other platforms, and debugging symbols, may have been taken out.
Where a line names several licences, the jar's own files say whether that is a choice.

<#list dependencyMap as entry>
<#assign jar = entry.getKey()/>
${jar.groupId}:${jar.artifactId}:${jar.version} | ${entry.getValue()?join("; ")} | ${jar.url!""}
</#list>

Inside those jars
-----------------

The language model all-MiniLM-L6-v2, quantised, and its vocabulary, by the Sentence Transformers
project: Apache License 2.0. https://huggingface.co/sentence-transformers/all-MiniLM-L6-v2

ONNX Runtime's native code: MIT License. Its own third parties are listed in ThirdPartyNotices.txt,
in its jar.

SQLite: public domain. https://sqlite.org/copyright.html

OR-Tools' native code brings, according to the platform:

  Abseil, SCIP, SoPlex | Apache License 2.0 | https://abseil.io, https://scipopt.org
  Boost | Boost Software License 1.0 | https://www.boost.org
  bzip2 | bzip2 License | https://sourceware.org/bzip2
  COIN-OR Cbc, Cgl, Clp, CoinUtils, Osi | Eclipse Public License 2.0 | https://github.com/coin-or
  Eigen | Mozilla Public License 2.0 | https://eigen.tuxfamily.org
  HiGHS, utf8_range | MIT License | https://highs.dev, https://github.com/protocolbuffers/utf8_range
  Protocol Buffers, RE2 | BSD 3-Clause License | https://protobuf.dev, https://github.com/google/re2
  zlib | zlib License | https://zlib.net
