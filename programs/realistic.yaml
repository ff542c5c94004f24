# Ordinary Haskell programs. Each has a `demo` that exercises it, on which thunks are counted.
version: 1
programs:
  - name: avl
    description: Finite maps as AVL trees, used to count words.
    tags: [realistic]
    file: realistic/avl.hs
    run: demo

  - name: cps-interpreter
    description: An interpreter in continuation-passing style, with exceptions and first-class continuations.
    tags: [realistic]
    file: realistic/cps-interpreter.hs
    run: demo

  - name: graph-search
    description: Depth-first forests, components, a maze and shortest paths.
    tags: [realistic]
    file: realistic/graph-search.hs
    run: demo

  - name: huffman
    description: Huffman coding, from frequencies to bytes and back.
    tags: [realistic]
    file: realistic/huffman.hs
    run: demo

  - name: life
    description: The Game of Life on a plane and on a torus.
    tags: [realistic]
    file: realistic/life.hs
    run: demo

  - name: parser-combinators
    description: Backtracking parsers for arithmetic and JSON.
    tags: [realistic]
    file: realistic/parser-combinators.hs
    run: demo

  - name: pretty-printer
    description: A pretty printer with groups, laying out a small language.
    tags: [realistic]
    file: realistic/pretty-printer.hs
    run: demo

  - name: queens
    description: The n-queens puzzle, solved three ways.
    tags: [realistic]
    file: realistic/queens.hs
    run: demo

  - name: sieve
    description: Prime numbers from infinite lists.
    tags: [realistic]
    file: realistic/sieve.hs
    run: demo

  - name: sorting
    description: Seven sorting algorithms, checked against each other.
    tags: [realistic]
    file: realistic/sorting.hs
    run: demo
