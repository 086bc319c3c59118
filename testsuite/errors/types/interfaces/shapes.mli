type shape = Dot
