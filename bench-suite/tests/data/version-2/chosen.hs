chosen x y = CHOSEN
