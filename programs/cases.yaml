# Small programs whose facts under six variants were solved apart from this analyser.
version: 1
programs:
  - name: cases/first-order
    description: First-order functions over integers, with joint strictness and divergence.
    tags: [case]
    citation: Cousot and Cousot (1993), sections 3.2 and 3.3; Rosendahl (1995), sections 2 and 6
    file: cases/first-order.hs
    expect_file: cases/first-order.json

  - name: cases/higher-order
    description: Strictness that flows through function arguments and results, up to order 4.
    tags: [case]
    citation: Rosendahl (1995), section 3.6, for g, h, hof, k and i
    file: cases/higher-order.hs
    expect_file: cases/higher-order.json

  - name: cases/widening
    description: Functions whose strictness shows only when K undefined arguments are followed at once.
    tags: [case]
    file: cases/widening.hs
    expect_file: cases/widening.json

  - name: cases/data
    description: Lists, trees and tuples, with spines, elements and fields.
    tags: [case]
    file: cases/data.hs
    expect_file: cases/data.json

  - name: cases/traps
    description: Programs on which a shortcut in the handling of data gives a wrong fact.
    tags: [case]
    file: cases/traps.hs
    expect_file: cases/traps.json

  - name: cases/lambda
    description: The explicitly typed lambda calculus with fix and choose.
    tags: [case]
    file: cases/lambda.lam
    expect_file: cases/lambda.json
