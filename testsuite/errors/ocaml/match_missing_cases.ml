type t = Leaf | Node of t * int * t
type r = { name : string; mutable size : int option }

let tree = function Leaf -> 0 | Node (Leaf, _, _) -> 1
let pair = function true, _ -> 0 | _, [] -> 1
let record = function { size = None; _ } -> 0 | { name = ""; _ } -> 1
let letter = function 'a' .. 'y' -> 0
let array = function [||] | [| _; _ |] -> 0
let guarded = function Some n when n > 0 -> n | None -> 0
let tagged : [ `A | `B of int ] -> int = function `A -> 0
let (first :: _) = [ 1 ]
let complete = function (None | Some false), (lazy ()) -> 0 | Some true, _ -> 1
