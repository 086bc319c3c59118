let gettimeofday () = Rt_clock.seconds Rt_clock.real
let time () = floor (gettimeofday ())
