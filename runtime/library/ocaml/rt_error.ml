open Rt_prim

let interrupted = -4
let bad_descriptor = -9
let would_block = -11
let overflow = -75

(* The texts of errors 1 to 40, each ended by a bar: one constant is cheaper than forty. *)
let texts =
  "Operation not permitted|No such file or directory|No such process|Interrupted system call|\
   Input/output error|No such device or address|Argument list too long|Exec format error|\
   Bad file descriptor|No child processes|Resource temporarily unavailable|\
   Cannot allocate memory|Permission denied|Bad address|Block device required|\
   Device or resource busy|File exists|Invalid cross-device link|No such device|\
   Not a directory|Is a directory|Invalid argument|Too many open files in system|\
   Too many open files|Inappropriate ioctl for device|Text file busy|File too large|\
   No space left on device|Illegal seek|Read-only file system|Too many links|Broken pipe|\
   Numerical argument out of domain|Numerical result out of range|Resource deadlock avoided|\
   File name too long|No locks available|Function not implemented|Directory not empty|\
   Too many levels of symbolic links|"

let rec nth_text n start i =
  if char_at texts i <> '|' then nth_text n start (i + 1)
  else if n > 1 then nth_text (n - 1) (i + 1) (i + 1)
  else Rt_string.sub texts start (i - start)

let message = function
  | 75 -> "Value too large for defined data type"
  | 104 -> "Connection reset by peer"
  | 122 -> "Disk quota exceeded"
  | errno when errno <= 40 -> nth_text errno 0 0
  | errno -> Rt_string.("Unknown error " ^ Rt_digits.decimal errno)

let fail result =
  raise (if result = would_block then Sys_blocked_io else Sys_error (message (-result)))

let check result = if result < 0 then fail result else result

let terminated path =
  let rec clean i = i = length path || (char_at path i <> '\000' && clean (i + 1)) in
  if clean 0 then Rt_string.(path ^ "\000") else "\000"

let rec on_path path service =
  let result = service (terminated path) in
  if result >= 0 then result
  else if result = interrupted then on_path path service
  else raise (Sys_error Rt_string.(path ^ ": " ^ message (-result)))
