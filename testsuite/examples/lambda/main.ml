(* Reads a phrase, evaluates it and prints the result, until the input ends. *)
open Syntax

type value = Number of int | Function of (value -> value)

let number = function Number n -> n | Function _ -> failwith "a function is no number"

let rec eval env = function
  | Int n -> Number n
  | Var (name, at) -> (
      match List.assoc_opt name env with
      | Some value -> Lazy.force value
      | None -> raise (Error (at, name ^ " is not defined")))
  | Binary (operation, a, b) -> Number (operation (number (eval env a)) (number (eval env b)))
  | If (test, yes, no) -> eval env (if number (eval env test) <> 0 then yes else no)
  | Fun (x, body) -> Function (fun value -> eval ((x, lazy value) :: env) body)
  | Apply (f, argument) -> (
      match eval env f with
      | Function f -> f (eval env argument)
      | Number _ -> failwith "a number is no function")
  | Let (x, value, body) -> eval (define env x value) body

(* Every definition may refer to itself. *)
and define env x value =
  let rec inner = (x, lazy (eval inner value)) :: env in
  inner

let () =
  let lexbuf = Lexing.from_channel stdin in
  let step env =
    match Parser.phrase Lexer.token lexbuf with
    | Define (x, value) -> define env x value
    | Print e ->
        print_endline (match eval env e with Number n -> string_of_int n | Function _ -> "<fun>");
        env
    | Skip -> env
    | Quit | (exception Parsing.Parse_error) -> exit 0
  in
  let rec loop env =
    loop
      (try step env with
      | Error (at, message) -> Printf.printf "line %d: %s\n" at.pos_lnum message; env
      | Failure message -> print_endline message; env)
  in
  loop []
