# Frozen: every release must read this file, which has every key of version 1. Add a new fixture for a new version.
version: 1
programs:
  - name: inline
    description: Every kind of fact.
    tags: [small, data]
    citation: None; written for this test
    source: |
      cond b x y = if b then x else y
      first (x, _) = x
      spin :: Int -> Int
      spin x = spin x
      total :: [Int] -> Int
      total [] = 0
      total (x : xs) = x + total xs
    run: total [1, 2]
    expect:
      higher-order: &precise
        cond: {strict: [1], joint: [[2, 3]]}
        first: {fields: [[1, 1]]}
        spin: {diverges: true}
        total: {spine: [1], elements: [1]}
      first-order: *precise
  - name: file
    file: constant.hs
    expect_file: constant.json
  - name: family
    family: {name: tower, size: 1, order: 2}
