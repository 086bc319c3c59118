//! First-order code with calls and returns.

use nanopass::language;

use crate::Sequenced;

language! {
    /// A continuation is now a label, or the point that a call returns to.
    pub Framed extends Sequenced {
        Def += (function ^Global (xs:Var...) Term[xs]);
        Term -= cont;
        Term += (label k:Label (xs:Var...) Term[k]) Term[xs]
            /// What follows is the return point. An exception goes to the handler, or else to this function's caller.
            | (call (results:Var...) Atom (Atom...) Record Handler?) Term[results]
            | (tail-call Atom Atom...)
            /// A tail call that is seldom made.
            | (fail Global Atom...)
            | (return Atom...)
            | (raise Atom);
        /// The variables that outlive a call: its stack frame.
        Record = (keep vars:Var...);
        Handler = (catch exception:Var body:Term[exception]);
    }
}
