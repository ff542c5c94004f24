version: 3
programs:
  - name: inner
    source: |
      data Square = Square Int
      class Shape s where area :: s -> Int -> Int
      instance Shape Square where
        area (Square n) scale = by n where by m = m * scale
      total :: [Int] -> Int
      total list = go 0 list
        where go sum [] = sum
              go sum (x : xs) = go (sum + x) xs
    expect:
      first-order:
        area of Shape Square: {strict: [1, 2]}
        area.by of Shape Square: {strict: [1]}
        total.go: {strict: [1, 2], spine: [2], elements: [2]}
