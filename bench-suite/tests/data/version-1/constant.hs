constant x y = x
