# Examples from two papers, rewritten in this language, with the results that the papers give for them.
#
# Patrick Cousot and Radhia Cousot (1993), Galois Connection Based Abstract Interpretations for Strictness Analysis.
# Mads Rosendahl (1995), Introduction to Abstract Interpretation.
version: 1
programs:
  - name: cousot/addition
    description: Addition by counting down, which needs both arguments even without dependencies.
    tags: [paper]
    citation: Cousot and Cousot (1993), introduction
    source: |
      f x y = if x == 0 then y else 1 + f (x - 1) y
    expect:
      first-order:
        f: {strict: [1, 2]}
      dependence-free:
        f: {strict: [1, 2]}

  - name: cousot/conditional
    description: The joint strictness that a dependence-free analysis cannot express.
    tags: [paper]
    citation: Cousot and Cousot (1993), section 3.2 and example 4
    source: |
      f x y z = if x then y else z
    expect:
      first-order:
        f: {strict: [1], joint: [[2, 3]]}
      dependence-free:
        f: {strict: [1], joint: []}

  - name: cousot/swap
    description: The second argument is needed, which shows only with a meet over every position of the call.
    tags: [paper]
    citation: Cousot and Cousot (1993), section 3.3
    source: |
      f x y = if x then y else f y x
    expect:
      dependence-free:
        f: {strict: [1, 2]}

  - name: cousot/non-termination
    description: Two functions that never return, of which Johnsson's equations find only the first strict.
    tags: [paper]
    citation: Cousot and Cousot (1993), section 3.3
    source: |
      same x = same x
      restart x = restart 1
    expect:
      dependence-free:
        same: {strict: [1]}
        restart: {strict: [1]}
      johnsson:
        same: {strict: [1]}
        restart: {strict: []}

  - name: cousot/unbounded-choice
    description: A countdown that restarts from any natural number when it is given a negative one.
    tags: [paper]
    citation: Cousot and Cousot (1993), example 3
    source: |
      f x = if x == 0 then 0 else if x < 0 then f anyNat else f (x - 1)

  - name: rosendahl/accumulator
    description: An argument that is needed whether or not the recursion ends, beside one that is needed only sometimes.
    tags: [paper]
    citation: Rosendahl (1995), sections 2.3 and 2.4
    source: |
      count x y = if y == 0 then x else count (x + 1) (y - 1)
      sometimes x y = if x == 0 then y else 0
    expect:
      first-order:
        count: {strict: [1, 2]}
        sometimes: {strict: [1]}

  - name: rosendahl/closure
    description: A variable that is needed through the closure that captures it.
    tags: [paper]
    citation: Rosendahl (1995), section 3.6
    source: |
      g f x y = x + f y
      h u = g (\v -> v * u) 5 4
    expect:
      higher-order:
        g: {strict: [1, 2]}
        h: {strict: [1]}
