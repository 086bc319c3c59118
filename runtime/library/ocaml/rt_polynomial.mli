(** Short polynomials, with the constant term first. Their halves do not wait for each other (Estrin).

    A polynomial that is called fitted in the other modules agrees with its function at Chebyshev's
    nodes of the interval. Those, and the tables, were computed with mpmath at 300 bits. *)

val linear : float -> float -> float -> float (** [linear x a b] is a + b x. *)
val quadratic : float -> float -> float -> float -> float (** One more term. *)
val cubic : float -> float -> float -> float -> float -> float (** Two more. *)
