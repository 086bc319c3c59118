module type S = sig val x : int end

module F0 (X : S) = struct let x = X.x + 1 end
module F1 (X : S) = F0 (F0 (F0 (F0 (X))))
module F2 (X : S) = F1 (F1 (F1 (F1 (X))))
module F3 (X : S) = F2 (F2 (F2 (F2 (X))))
module F4 (X : S) = F3 (F3 (F3 (F3 (X))))
module F5 (X : S) = F4 (F4 (F4 (F4 (X))))
module F6 (X : S) = F5 (F5 (F5 (F5 (X))))
module F7 (X : S) = F6 (F6 (F6 (F6 (X))))
module F8 (X : S) = F7 (F7 (F7 (F7 (X))))
module F9 (X : S) = F8 (F8 (F8 (F8 (X))))
module F10 (X : S) = F9 (F9 (F9 (F9 (X))))
module F11 (X : S) = F10 (F10 (F10 (F10 (X))))
module F12 (X : S) = F11 (F11 (F11 (F11 (X))))
module M = F12 (struct let x = 0 end)
