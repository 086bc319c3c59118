let x =​ 1
