# Frozen: every release must read this file, which has every key that version 2 added.
version: 2
origin: A test of the format
programs:
  - name: with text
    file: chosen.hs
    ghc_options: [-cpp, -DCHOSEN=x]
    arguments: [12, -v]
    input: |
      a line
    data: [chosen.hs]
    expect: {johnsson: {chosen: {strict: [1]}}}
  - name: with a file
    file: chosen.hs
    ghc_options: [-XCPP, -DCHOSEN=y]
    input_file: chosen.hs
    expect: {johnsson: {chosen: {strict: [2]}}}
