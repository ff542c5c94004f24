# The families at small sizes. What `main` needs follows from how each family is built, at every size.
version: 1
programs:
  - name: chain-3
    description: 3 continuation-passing functions, each calling the one before.
    tags: [family]
    family: {name: chain, size: 3}
    expect: &both
      higher-order:
        main: {diverges: false, strict: [1, 2]}

  - name: chain-20
    description: 20 continuation-passing functions, each calling the one before.
    tags: [family]
    family: {name: chain, size: 20}
    expect: *both

  - name: ring-8
    description: 8 mutually recursive continuation-passing functions.
    tags: [family]
    family: {name: ring, size: 8}
    expect: *both

  - name: ring-20
    description: 20 mutually recursive continuation-passing functions.
    tags: [family]
    family: {name: ring, size: 20}
    expect: *both

  - name: nest-3
    description: Local recursive functions nested 3 deep.
    tags: [family]
    family: {name: nest, size: 3}
    expect: *both

  - name: nest-12
    description: Local recursive functions nested 12 deep.
    tags: [family]
    family: {name: nest, size: 12}
    expect: *both

  - name: rotate-4
    description: A function that rotates its 4 arguments.
    tags: [family]
    family: {name: rotate, size: 4}
    expect: *both

  - name: rotate-12
    description: A function that rotates its 12 arguments.
    tags: [family]
    family: {name: rotate, size: 12}
    expect: *both

  - name: pairs-3
    description: A sum of 3 choices between two arguments.
    tags: [family]
    family: {name: pairs, size: 3}
    expect: *both

  - name: pairs-8
    description: A sum of 8 choices between two arguments.
    tags: [family]
    family: {name: pairs, size: 8}
    expect: *both

  - name: shuffle-5
    description: Every permutation of the 5 arguments of a function.
    tags: [family]
    family: {name: shuffle, size: 5}
    expect: &first
      higher-order:
        main: {diverges: false, strict: [1]}

  - name: shuffle-8
    description: Every permutation of the 8 arguments of a function.
    tags: [family]
    family: {name: shuffle, size: 8}
    expect: *first

  - name: counter-3
    description: A counter of 3 bits, in pairs of arguments.
    tags: [family]
    family: {name: counter, size: 3}
    expect: *first

  - name: counter-6
    description: A counter of 6 bits, in pairs of arguments.
    tags: [family]
    family: {name: counter, size: 6}
    expect: *first

  - name: tower3-10
    description: 10 doublings of a function of order 3.
    tags: [family]
    family: {name: tower, size: 10, order: 3}
    expect: *both

  - name: tower4-3
    description: 3 doublings of a function of order 4.
    tags: [family]
    family: {name: tower, size: 3, order: 4}
    expect: *both

  - name: tower5-3
    description: 3 doublings of a function of order 5.
    tags: [family]
    family: {name: tower, size: 3, order: 5}
    expect: *both

  - name: options-8
    description: A loop with a clause for each of 8 fields but the first.
    tags: [family]
    family: {name: options, size: 8}
    expect: *both

  - name: state-20
    description: A state monad that modifies each of 20 fields.
    tags: [family]
    family: {name: state, size: 20}
    expect: *both

  - name: setters-4
    description: A setter for each of 4 fields.
    tags: [family]
    family: {name: setters, size: 4}
    expect: *both

  - name: derived-20
    description: A record of 20 fields with derived instances.
    tags: [family]
    family: {name: derived, size: 20}
    expect: *both

  - name: compose-20
    description: A composition of 20 functions.
    tags: [family]
    family: {name: compose, size: 20}
    expect: *both

  - name: lambdas-20
    description: 20 lambdas inside each other.
    tags: [family]
    family: {name: lambdas, size: 20}
    expect: *both

  - name: lets-20
    description: An action that binds and prints 20 variables.
    tags: [family]
    family: {name: lets, size: 20}
    expect: *both

  - name: wheres-20
    description: 20 local variables, each made from the one before.
    tags: [family]
    family: {name: wheres, size: 20}
    expect: *both
