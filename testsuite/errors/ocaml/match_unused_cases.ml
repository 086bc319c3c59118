let list = function [] -> 0 | _ :: _ -> 1 | [ _ ] -> 2
let range = function 'a' .. 'm' | 'n' .. 'z' -> 0 | 'k' .. 'p' -> 1 | _ -> 2
let handler f = try f () with Not_found | Exit -> 0 | Exit -> 1
let guarded = function n when n > 0 -> 0 | _ -> 1
let both f = match f () with _ -> 0 | exception _ -> 1
